package dev.esops.bench;

import dev.esops.bench.scripts.Engine;
import dev.esops.bench.scripts.Task;
import java.util.List;
import java.util.Locale;

/**
 * Benchmarks that share a table and a mean, in the order of the report. A group of scripts is a
 * constant here and a folder of the same name among the resources.
 */
enum Group {
  RULES(Engine.PEERS, 256),
  PROGRAMS(List.of("rhino"), 32),
  OPERATIONS(Contender.PEERS, Inputs.SIZE),
  /** Scripts that every edition accepts, under each of them. */
  EDITIONS(List.of(Engine.SUBJECT), 256);

  /** The peers whose fastest sets a row's ratio. */
  @SuppressWarnings("ImmutableEnumChecker") // The lists come from List.of.
  final List<String> rivals;

  /** How many different inputs each row has. */
  final int inputs;

  Group(List<String> rivals, int inputs) {
    this.rivals = rivals;
    this.inputs = inputs;
  }

  static Group named(String title) {
    // .ci/run still asks for the idioms, which are among the rules.
    return title.equals("idioms") ? RULES : valueOf(title.toUpperCase(Locale.ROOT));
  }

  String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whom the ratios are against, in words. */
  String rival() {
    return switch (rivals.size()) {
      case 1 -> rivals.get(0);
      case 2 -> "the faster peer";
      default -> "the fastest peer";
    };
  }

  /** For each of its scripts, when the pace is quick. */
  int millis() {
    return this == PROGRAMS ? 2100 : 1900;
  }

  List<Task> tasks() {
    return this == OPERATIONS ? List.of() : Task.in(title());
  }
}
