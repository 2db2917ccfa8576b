package dev.esops.cli.check;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.esops.Edition;
import dev.esops.cli.format.Json;
import dev.esops.compare.check.CheckResult;
import dev.esops.compare.check.Finding;
import dev.esops.syntax.Position;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A SARIF 2.1.0 log of one run. A finding's name is its rule. */
final class CheckSarif implements CheckWriter {
  private final JsonGenerator json;
  private final Edition target;
  private final String version;
  private final Map<String, Finding.Kind> rules = new TreeMap<>();

  CheckSarif(JsonGenerator json, Edition target, String version) throws IOException {
    this.json = json;
    this.target = target;
    this.version = version;
    json.writeStartObject();
    json.writeStringField("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
    json.writeStringField("version", "2.1.0");
    json.writeArrayFieldStart("runs");
    json.writeStartObject();
    json.writeStringField("columnKind", "utf16CodeUnits");
    Json.writeTexts(json, "newlineSequences", List.of("\r\n", "\n", "\r", "\u2028", "\u2029"));
    json.writeArrayFieldStart("results");
  }

  @Override
  public void file(String name, CheckResult result) throws IOException {
    String uri = uri(name);
    for (Finding finding : result.findings()) {
      rules.putIfAbsent(finding.name(), finding.kind());
      json.writeStartObject();
      json.writeStringField("ruleId", finding.name());
      json.writeStringField("level", finding.isCertain() ? "error" : "warning");
      writeMessage("message", finding.message());
      writeLocation(uri, finding.position());
      json.writeObjectFieldStart("properties");
      json.writeStringField("source", finding.excerpt().text());
      json.writeStringField("needs", finding.needs().map(Edition::id).orElse(null));
      json.writeStringField("clause", finding.clause().orElse(null));
      json.writeEndObject();
      json.writeEndObject();
    }
  }

  @Override
  public void end(List<Failure> failures) throws IOException {
    json.writeEndArray();
    writeTool();
    json.writeArrayFieldStart("invocations");
    json.writeStartObject();
    json.writeBooleanField("executionSuccessful", failures.isEmpty());
    json.writeArrayFieldStart("toolExecutionNotifications");
    for (Failure failure : failures) {
      json.writeStartObject();
      json.writeStringField("level", "error");
      writeMessage("message", failure.message());
      writeLocation(uri(failure.file()), null);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private void writeTool() throws IOException {
    json.writeObjectFieldStart("tool");
    json.writeObjectFieldStart("driver");
    json.writeStringField("name", "esops");
    json.writeStringField("version", version);
    json.writeArrayFieldStart("rules");
    for (Map.Entry<String, Finding.Kind> rule : rules.entrySet()) {
      json.writeStartObject();
      json.writeStringField("id", rule.getKey());
      writeMessage(
          "shortDescription",
          "%s (%s) does not suit %s".formatted(rule.getKey(), Json.name(rule.getValue()), target));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }

  /** A user's text must not become one of SARIF's placeholders or links. */
  private void writeMessage(String field, String text) throws IOException {
    json.writeObjectFieldStart(field);
    json.writeStringField("text", text.replace("{", "{{").replace("}", "}}").replace("](", "\\]("));
    json.writeEndObject();
  }

  private void writeLocation(String uri, @Nullable Position position) throws IOException {
    json.writeArrayFieldStart("locations");
    json.writeStartObject();
    json.writeObjectFieldStart("physicalLocation");
    json.writeObjectFieldStart("artifactLocation");
    json.writeStringField("uri", uri);
    json.writeEndObject();
    if (position != null) {
      json.writeObjectFieldStart("region");
      json.writeNumberField("startLine", position.line());
      json.writeNumberField("startColumn", position.column());
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeEndObject();
    json.writeEndArray();
  }

  /** A relative path stays relative, which is how a code host finds it in a repository. */
  private static String uri(String name) {
    File file = new File(name);
    return file.isAbsolute()
        ? "file://" + URI.create(file.toURI().toASCIIString()).getRawPath()
        : Stream.of(name.replace(File.separatorChar, '/').split("/", -1))
            .filter(part -> !part.equals("."))
            .map(part -> URLEncoder.encode(part, StandardCharsets.UTF_8).replace("+", "%20"))
            .collect(Collectors.joining("/"));
  }
}
