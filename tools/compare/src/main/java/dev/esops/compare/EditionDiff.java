package dev.esops.compare;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.JsType;
import dev.esops.Operation;
import dev.esops.UnaryOp;
import dev.esops.compare.StepTable.Cell;
import dev.esops.compare.StepTable.Column;
import dev.esops.compare.StepTable.Mark;
import dev.esops.trace.Clause;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * What changed from one edition to another, read from what the two declare. Immutable.
 *
 * <pre>{@code
 * EditionDiff.between(Edition.of("es2015"), Edition.of("es2016")).changes();
 * }</pre>
 *
 * <p>Built-ins and their rules are listed if both editions take theirs from a {@code Library}.
 */
public final class EditionDiff {
  /** The parts of the language. */
  public enum Area {
    /** A type of value. */
    TYPE,
    /** A unary or binary operator. */
    OPERATOR,
    /** An abstract operation that callers can ask for. */
    OPERATION,
    /** A piece of grammar, or a rule of evaluation. */
    LANGUAGE,
    /** A global, or a member of a built-in object. */
    BUILT_IN,
    /** A way in which built-ins behave. */
    LIBRARY_RULE,
    /** An algorithm that traces show, by a name that {@link StepTable#of} takes. */
    ALGORITHM
  }

  /** What happened to a thing. */
  public enum Kind {
    /** Only the second edition has it. */
    ADDED,
    /** Only the first edition has it. */
    REMOVED,
    /** Both have it: a method with another length, or an algorithm with other steps. */
    CHANGED,
    /** An algorithm whose steps are the same but for their labels. */
    RENUMBERED
  }

  /**
   * One change.
   *
   * @param area its part of the language
   * @param kind what happened
   * @param name the thing, such as {@code **} or {@code Array.prototype.includes}
   * @param detail how it changed, in a few words; empty unless the kind is {@code CHANGED}
   */
  public record Change(Area area, Kind kind, String name, String detail) {}

  private final Edition from;
  private final Edition to;
  private final List<Change> changes = new ArrayList<>();

  private EditionDiff(Edition from, Edition to) {
    this.from = from;
    this.to = to;
    capabilities(Area.TYPE, JsType.values(), JsType::specName);
    capabilities(Area.OPERATOR, UnaryOp.values(), op -> "unary " + op.symbol());
    capabilities(Area.OPERATOR, BinaryOp.values(), BinaryOp::symbol);
    capabilities(Area.OPERATION, Operation.values(), Operation::description);
    Difference.between(from, to).forEach(this::declared);
    algorithms();
    changes.sort(Comparator.comparing(Change::area).thenComparing(Change::kind));
  }

  /** The changes that lead from one edition to the other, which need not be the newer. */
  public static EditionDiff between(Edition from, Edition to) {
    return new EditionDiff(from, to);
  }

  /** The edition before the changes. */
  public Edition from() {
    return from;
  }

  /** The edition after them. */
  public Edition to() {
    return to;
  }

  /** The changes, by area and then by kind. */
  public List<Change> changes() {
    return Collections.unmodifiableList(changes);
  }

  /** The names of the things in one area to which this happened. */
  public List<String> names(Area area, Kind kind) {
    return changes.stream()
        .filter(change -> change.area == area && change.kind == kind)
        .map(Change::name)
        .toList();
  }

  private <C extends Capability> void capabilities(Area area, C[] all, Function<C, String> name) {
    for (C capability : all) {
      if (from.supports(capability) != to.supports(capability)) {
        onlyInOne(area, to.supports(capability), name.apply(capability));
      }
    }
  }

  private void declared(Difference difference) {
    if (difference instanceof Difference.InMember member && member.isInBoth()) {
      String lengths =
          "length " + Libraries.length(member.before()) + " → " + Libraries.length(member.after());
      changes.add(new Change(Area.BUILT_IN, Kind.CHANGED, member.subject(), lengths));
      return;
    }
    Area area =
        switch (difference.cause()) {
          case BUILT_IN -> Area.BUILT_IN;
          case LIBRARY_RULE -> Area.LIBRARY_RULE;
          default -> Area.LANGUAGE;
        };
    onlyInOne(area, difference.added(), difference.subject());
  }

  private void algorithms() {
    Map<String, List<Clause>> before = Algorithms.of(from);
    Map<String, List<Clause>> after = Algorithms.of(to);
    for (String name : StepTable.operations(List.of(from, to))) {
      List<Clause> old = before.get(name);
      List<Clause> now = after.get(name);
      if (old == null || now == null) {
        onlyInOne(Area.ALGORITHM, now != null, name);
      } else {
        steps(
            name,
            StepTable.align(List.of(new Column(List.of(from), old), new Column(List.of(to), now))));
      }
    }
  }

  private void steps(String name, List<List<Cell>> rows) {
    Map<Mark, Integer> counts = new EnumMap<>(Mark.class);
    StringJoiner detail = new StringJoiner(", ");
    boolean renumbered = false;
    for (List<Cell> row : rows) {
      Cell old = row.get(0);
      Cell now = row.get(1);
      if (!old.isHeading() && !now.isHeading()) {
        counts.merge(now.mark(), 1, Integer::sum);
        renumbered |= !old.label().equals(now.label());
      } else if (now.mark() == Mark.CHANGED && detail.length() == 0) {
        detail.add(now.text().equals(name) ? "was " + old.text() : "now " + now.text());
      }
    }
    counts.remove(Mark.SAME);
    counts.forEach((mark, count) -> detail.add(count + " " + mark.name().toLowerCase(Locale.ROOT)));
    if (detail.length() > 0) {
      changes.add(new Change(Area.ALGORITHM, Kind.CHANGED, name, detail.toString()));
    } else if (renumbered) {
      changes.add(new Change(Area.ALGORITHM, Kind.RENUMBERED, name, ""));
    }
  }

  private void onlyInOne(Area area, boolean added, String name) {
    changes.add(new Change(area, added ? Kind.ADDED : Kind.REMOVED, name, ""));
  }
}
