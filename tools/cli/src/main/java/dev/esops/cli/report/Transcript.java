package dev.esops.cli.report;

import dev.esops.Edition;
import dev.esops.Explanation;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.cli.format.Plain;
import dev.esops.cli.io.StreamConsole;
import dev.esops.internal.printing.Display;
import dev.esops.script.Script;
import dev.esops.script.Summary;
import dev.esops.spi.Budget;
import dev.esops.trace.Call;
import dev.esops.trace.Trace;
import dev.esops.web.Console;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a script logs while it is explained. Someone who writes {@code console.log(x)} is asking
 * about x, so what was logged stands in for the result, and editions are compared by it.
 */
final class Transcript implements Console {
  private static final String NAME = "console";
  private static final Pattern LOGS =
      Pattern.compile("console\\s*\\.\\s*(?:log|info|debug|warn|error)\\s*\\(");

  /** Finding a line's reasons reads the whole trace, so later lines have none. */
  private static final int MAX_EXPLAINED = 100;

  private final List<String> lines = new ArrayList<>();
  private final List<Optional<Call>> calls = new ArrayList<>();
  private long characters;
  private List<JsValue> lastArguments = List.of();

  /** Explains {@code source} with a console that writes here. */
  Explanation<JsValue> explain(Operations ops, String source) {
    Edition edition = StreamConsole.addTo(ops.edition(), this);
    return Report.traced(
        ops instanceof Edition ? edition : edition.withRealm(ops.realm()),
        run -> answer(Script.compileConsole(run.edition(), source).runAndSettle(run)));
  }

  /** The lines, each with the reasons that no line before it has given. */
  List<LoggedLine> lines(Trace trace) {
    List<LoggedLine> explained = new ArrayList<>();
    Set<String> said = new HashSet<>();
    for (int i = 0; i < lines.size(); i++) {
      Call call = i < calls.size() ? calls.get(i).orElse(null) : null;
      explained.add(
          call == null
              ? new LoggedLine(lines.get(i), List.of(), List.of())
              : new LoggedLine(
                  lines.get(i),
                  summary(call),
                  trace.reasonsFor(call).stream()
                      .filter(reason -> said.add(reason.text()))
                      .toList()));
    }
    return List.copyOf(explained);
  }

  /** The lines on one short line. */
  static String brief(List<String> lines) {
    return Printing.shorten(
        lines.stream()
            .limit(Plain.WIDTH)
            .map(line -> line.isEmpty() ? "an empty line" : Printing.shorten(line))
            .collect(Collectors.joining(", then ")));
  }

  /** Whether this is the name {@code console} or a call that logs, which nobody asked about. */
  static boolean isWrapping(Call call) {
    return isLogging(call)
        || call.span()
            .filter(span -> span.end() - span.start() == NAME.length() && span.text().equals(NAME))
            .isPresent();
  }

  private static boolean isLogging(Call call) {
    return call.clause().operation().equals("call")
        && call.failure().isEmpty()
        && call.span()
            .filter(
                span -> LOGS.matcher(span.source()).region(span.start(), span.end()).lookingAt())
            .isPresent();
  }

  /** The call's own result is left off, and so is the call round a lone argument. */
  private static List<String> summary(Call call) {
    List<String> all = isLogging(call) ? Summary.of(call).stages() : List.of();
    if (all.size() <= 2 || all.get(all.size() - 2).endsWith("…")) {
      return List.of();
    }
    List<String> stages = all.subList(0, all.size() - 1);
    List<String> bare = new ArrayList<>();
    for (String stage : stages) {
      Matcher start = LOGS.matcher(stage);
      if (!start.lookingAt() || !stage.endsWith(")") || stage.contains("...")) {
        return stages;
      }
      bare.add(stage.substring(start.end(), stage.length() - 1).strip());
    }
    return operands(call) == 2 ? bare : stages;
  }

  /** The callee and the arguments. */
  private static long operands(Call call) {
    return call.steps().stream()
        .flatMap(step -> step.calls().stream())
        .mapToLong(inner -> inner.span().isPresent() ? 1 : operands(inner))
        .sum();
  }

  @Override
  public void print(Operations ops, Message message) {
    List<JsValue> arguments = message.values();
    StringJoiner line = new StringJoiner(" ");
    for (JsValue argument : arguments) {
      String literal = Display.logged(argument);
      characters += literal.length();
      ops.budget().checkStringLength(characters);
      ops.budget().spend(1 + literal.length() / Budget.CHARACTERS_PER_WORK);
      line.add(literal);
    }
    ops.budget().checkStringLength(++characters);
    ops.budget().allocate(2L * Budget.OBJECT_BYTES);
    if (lines.size() < MAX_EXPLAINED) {
      calls.add(Trace.callInProgress(ops));
    }
    lines.add(line.toString());
    lastArguments = arguments;
  }

  /** An object may change after it is logged, so only a lone primitive stands for itself. */
  private JsValue answer(JsValue result) {
    if (lines.isEmpty()) {
      return result;
    }
    return lines.size() == 1 && lastArguments.size() == 1 && !lastArguments.get(0).isObject()
        ? lastArguments.get(0)
        : JsValue.of(String.join("\n", lines));
  }
}
