package dev.esops.script.algorithms;

import dev.esops.Edition;
import dev.esops.JsType;
import dev.esops.Settings;
import dev.esops.script.Script;
import dev.esops.spi.DerivedEdition;
import dev.esops.spi.Feature;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * The rows of one file in {@code algorithms/} that hold for an edition. Its README has the form.
 */
record Table(Edition edition, String file) {
  private static final List<String> TOPICS =
      List.of("conversions", "comparisons", "operators", "references");

  static List<Table> all() {
    return written().stream().flatMap(edition -> of(edition).stream()).toList();
  }

  /** The editions that have tables of their own. */
  static List<Edition> written() {
    return Edition.all().stream()
        .filter(each -> !(each.provider() instanceof DerivedEdition))
        .toList();
  }

  static List<Table> of(Edition edition) {
    Edition inBrowser = edition.with(Settings.DEFAULT.withBrowser(true));
    String folder = edition.id().equals("es3") ? "es1" : edition.id();
    List<String> topics = new ArrayList<>(TOPICS);
    if (edition.supports(Feature.CLASSES)) {
      topics.add("classes-and-patterns");
    }
    if (edition.supports(JsType.BIGINT)) {
      topics.add("numeric-types");
    }
    return topics.stream()
        .map(topic -> new Table(inBrowser, folder + "/" + topic + ".txt"))
        .toList();
  }

  Script prelude() {
    return Script.compile(edition, read("prelude.js"));
  }

  List<Row> rows() {
    String own = edition.id() + ": ";
    return read(file)
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .filter(line -> line.startsWith(own) || !line.matches("es\\d+: .*"))
        .map(line -> Row.parse(line.startsWith(own) ? line.substring(own.length()) : line))
        .toList();
  }

  static String read(String name) {
    try (InputStream in = Table.class.getResourceAsStream("/algorithms/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
