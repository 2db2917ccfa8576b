package dev.esops.compare;

import dev.esops.Edition;
import dev.esops.common.ClauseTable;
import dev.esops.compare.Parting.Citation;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Finds the clauses for a difference that has no traced step: one of grammar, or in a built-in.
 *
 * <p>Each line of {@code topics.txt} has a topic, and then the features, operators and rules that
 * its clause defines. A built-in is its own topic. {@code clauses.txt} numbers the topics that the
 * editions do not number themselves.
 */
final class Citations {
  private static final ClauseTable NUMBERS = new ClauseTable(read("clauses.txt"));
  private static final Map<String, List<String>> TOPICS = topicsByConstant();

  private Citations() {}

  /** The clauses for a feature, operator, type, library rule or form of numeral. */
  static List<Citation> of(Enum<?> constant, Edition earlier, Edition later) {
    return of(TOPICS.getOrDefault(constant.name(), List.of()), List.of(earlier, later));
  }

  /** The clause for each topic, in each of the editions whose text has one. */
  static List<Citation> of(List<String> topics, List<Edition> editions) {
    List<Citation> found = new ArrayList<>();
    for (Edition edition : editions) {
      for (String topic : topics) {
        number(edition, topic).ifPresent(number -> found.add(new Citation(edition, topic, number)));
      }
    }
    return List.copyOf(found);
  }

  private static Optional<String> number(Edition edition, String topic) {
    return edition
        .provider()
        .clauseNumber(topic)
        .or(() -> NUMBERS.number(edition.id(), topic))
        .or(() -> edition.base().flatMap(base -> number(base, topic)));
  }

  private static Map<String, List<String>> topicsByConstant() {
    Map<String, List<String>> topics = new HashMap<>();
    for (String line : read("topics.txt").lines().toList()) {
      String[] topicAndConstants = line.split(": ", 2);
      for (String constant : topicAndConstants[1].split(" ", -1)) {
        topics.computeIfAbsent(constant, unused -> new ArrayList<>()).add(topicAndConstants[0]);
      }
    }
    return topics;
  }

  private static String read(String name) {
    try (InputStream in = Objects.requireNonNull(Citations.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
