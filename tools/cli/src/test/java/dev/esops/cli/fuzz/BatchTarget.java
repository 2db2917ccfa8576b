package dev.esops.cli.fuzz;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.esops.Edition;
import dev.esops.Editions;
import dev.esops.cli.batch.Batch;
import dev.esops.cli.io.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Fuzzes the batch reader: one valid answer for each line that is not blank, and no Internal. */
public final class BatchTarget {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(10_000).build())
          .build();

  private static final Batch BATCH =
      new Batch(
          Editions.installed(),
          Edition.newest().with(Fuzzing.SMALL),
          bug -> {
            throw new AssertionError("the answer would be Internal", bug);
          });

  private BatchTarget() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Streams streams = Streams.of(new ByteArrayInputStream(input), out, out, "", Map.of());
    BATCH.run(streams.in(), streams.out(), () -> {});
    List<String> answers = out.toString(StandardCharsets.UTF_8).lines().toList();
    for (String answer : answers) {
      Set<String> keys = keys(answer);
      Fuzzing.require(
          keys.containsAll(Set.of("type", "value")) != keys.containsAll(Set.of("error", "message")),
          "an answer has neither a value nor an error");
    }
    String text = new String(input, StandardCharsets.UTF_8);
    if (isPlainUtf8(text, input)) {
      long lines = List.of(text.split("\n", -1)).stream().filter(line -> !line.isBlank()).count();
      Fuzzing.require(answers.size() == lines, "the answers do not match the lines in number");
    }
  }

  /** Counting the lines of any other input would take a second reader, with faults of its own. */
  private static boolean isPlainUtf8(String text, byte[] input) {
    boolean marked = input.length > 0 && (input[0] & 0xFE) == 0xFE;
    return !marked && !text.startsWith("#!") && !text.contains("\0") && !text.contains("\uFEFF");
  }

  private static Set<String> keys(String answer) throws IOException {
    Set<String> keys = new HashSet<>();
    try (JsonParser json = JSON.createParser(answer)) {
      Fuzzing.require(json.nextToken() == JsonToken.START_OBJECT, "an answer is not an object");
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        keys.add(key);
        json.nextToken();
        json.skipChildren();
      }
      Fuzzing.require(json.nextToken() == null, "two answers share a line");
    }
    return keys;
  }
}
