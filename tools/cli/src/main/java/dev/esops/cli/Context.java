package dev.esops.cli;

import dev.esops.Edition;
import dev.esops.Editions;
import dev.esops.Limit;
import dev.esops.Settings;
import dev.esops.cli.io.Output;
import dev.esops.cli.io.StreamConsole;
import dev.esops.cli.io.Streams;
import dev.esops.cli.io.UsageException;
import dev.esops.compare.Timeline;
import dev.esops.web.Web;
import java.util.List;

/** What the shared options come to: the editions at hand, each with the settings asked for. */
final class Context {
  private final Streams streams;
  private final SharedOptions options;
  private final Settings settings;
  private final Editions editions;

  Context(Streams streams, SharedOptions options) {
    this.streams = streams;
    this.options = options;
    this.settings =
        options.settings(
            options.browser
                ? Settings.DEFAULT.withGlobals(Web.globals(new StreamConsole(streams)))
                : Settings.DEFAULT);
    this.editions = Plugins.load(options.plugins);
    if (settings.maximum(Limit.CALL_DEPTH) > Limit.CALL_DEPTH.defaultMaximum()) {
      Rehearsal.runawayRecursion(editions.newest());
    }
  }

  Streams streams() {
    return streams;
  }

  Output out() {
    return streams.out();
  }

  Output err() {
    return streams.err();
  }

  Settings settings() {
    return settings;
  }

  /** Every edition found, with default settings. */
  Editions installed() {
    return editions;
  }

  /** The one edition that {@code --edition} names, or else the newest. */
  Edition edition() {
    List<Edition> named = named(options.editions);
    if (named.size() > 1) {
      throw new UsageException(
          "this command takes one edition, not "
              + Timeline.label(named)
              + ". For several, use esops compare.");
    }
    return named.isEmpty() ? editions.newest().with(settings) : named.get(0);
  }

  /** The editions that {@code --edition} names, or else all. */
  List<Edition> editions() {
    return options.editions.isEmpty()
        ? editions.all().stream().map(edition -> edition.with(settings)).toList()
        : named(options.editions);
  }

  /** The editions that {@code --edition} names, or else the standard's. */
  List<Edition> standardEditions() {
    return options.editions.isEmpty() ? named(List.of("..")) : editions();
  }

  /** The editions with these names, each of which may be a range or a list, without repeats. */
  List<Edition> named(List<String> names) {
    try {
      return editions.select(names.toArray(String[]::new)).stream()
          .map(edition -> edition.with(settings))
          .toList();
    } catch (IllegalArgumentException unknown) {
      throw new UsageException(String.valueOf(unknown.getMessage()));
    }
  }
}
