package dev.esops.cli.report;

import dev.esops.trace.Reason;
import java.util.List;

/**
 * One line that a script logged.
 *
 * @param text its values as the literals that they were then, in full
 * @param summary how the call came by them, in stages; empty if they were written as they are
 * @param reasons why they were what they were, and why the line came when it did
 */
public record LoggedLine(String text, List<String> summary, List<Reason> reasons) {}
