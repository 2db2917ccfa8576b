package dev.esops.cli.fuzz;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The fuzz targets. Each has a dictionary, and seeds that include whatever the fuzzer has found.
 */
enum Target {
  SYNTAX(SyntaxTarget.class),
  PARSER(ParserTarget.class),
  NUMBER(NumberTarget.class),
  JSON(JsonTarget.class),
  DATE(DateTarget.class),
  PATTERN(PatternTarget.class),
  BATCH(BatchTarget.class);

  final Class<?> entry;

  Target(Class<?> entry) {
    this.entry = entry;
  }

  Path dictionary() {
    return file(".dict");
  }

  /** The file has a JSON string on each line. */
  List<byte[]> seeds() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(file(".seeds").toFile())) {
      while (json.nextToken() != null) {
        seeds.add(json.getText().getBytes(StandardCharsets.UTF_8));
      }
    }
    return seeds;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private Path file(String extension) {
    return Path.of("src/test/resources/fuzz", this + extension).toAbsolutePath();
  }
}
