package dev.esops.bench;

import dev.esops.bench.scripts.Engine;
import dev.esops.bench.scripts.Libraries;
import dev.esops.bench.scripts.Program;
import dev.esops.bench.scripts.PublicPrograms;
import dev.esops.bench.scripts.Task;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Benchmarks that share a table and a mean, in the order of the report. A group of scripts is a
 * constant here and a folder of the same name among the resources.
 */
enum Group {
  RULES(Engine.PEERS, 256),
  PROGRAMS(List.of("rhino"), 32),
  /** Generators and promises, which Nashorn lacks. */
  GENERATORS(List.of("rhino"), 32),
  /** Async functions, which Rhino lacks too. */
  ASYNC(List.of("graaljs"), 32),
  /** SunSpider and the V8 suite, from a folder that the user names. */
  PUBLIC(Engine.PEERS, 1),
  /** Libraries from npm, each at a small piece of work. */
  LIBRARIES(Engine.PEERS, 1),
  /** What it costs a host to have a short script run. */
  WAYS_IN(List.of("nashorn"), WayIn.INPUTS),
  /** Rules that format for a locale. */
  LOCALES(List.of(LocaleRule.ICU), LocaleRule.INPUTS),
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
    return valueOf(title.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  String title() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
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
    return this == WAYS_IN || this == LOCALES ? 4000 : this == PROGRAMS ? 2100 : 1900;
  }

  /** The names that {@code --only} takes. */
  List<String> rows() {
    return switch (this) {
      case RULES ->
          Stream.concat(tasks().stream().map(Task::name), Stream.of(Evaluations.TOGETHER)).toList();
      case PROGRAMS, GENERATORS, ASYNC, EDITIONS -> tasks().stream().map(Task::name).toList();
      case PUBLIC -> PublicPrograms.names();
      case LIBRARIES -> Libraries.names();
      case WAYS_IN -> Arrays.stream(WayIn.values()).map(WayIn::title).toList();
      case LOCALES ->
          Arrays.stream(LocaleRule.values())
              .map(rule -> rule.name().toLowerCase(Locale.ROOT))
              .toList();
      case OPERATIONS -> Arrays.stream(Workload.values()).map(Workload::name).toList();
    };
  }

  /** A row of the libraries, or of the public programs that are in {@code folder}. */
  Program program(String row, Path folder) {
    return this == PUBLIC ? PublicPrograms.read(folder, row) : Libraries.read(row);
  }

  /** A row of the ways in or of the locales, for one contender. */
  Engine.Prepared call(String row, String name) {
    return this == LOCALES
        ? LocaleRule.valueOf(row.toUpperCase(Locale.ROOT)).prepare(name)
        : WayIn.named(row).prepare(name);
  }

  List<Task> tasks() {
    return Task.in(title());
  }
}
