package dev.esops.cli.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.esops.cli.format.Json;
import dev.esops.cli.io.LocaleTags;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One line of a batch, or as much of it as could be read: a bad line's answer still has its id. */
final class Request {
  /** The id as JSON text, since it may be a value of any type. */
  @Nullable String id;

  @Nullable String edition;
  @Nullable String source;
  @Nullable String name;
  @Nullable Locale locale;
  boolean trace;
  boolean browser;

  /** The first thing wrong with the line. */
  @Nullable String problem;

  /** Fills in the fields from {@code line}. */
  void read(String line) {
    try (JsonParser json = Json.parser(line)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        reject("a request is a JSON object, such as {\"source\":\"1 + 1\"}");
        return;
      }
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        json.nextToken();
        readField(key, json);
        json.skipChildren();
      }
      if (json.nextToken() != null) {
        reject("there is more after the request; put each on a line of its own");
      }
    } catch (StreamConstraintsException tooLarge) {
      reject("the JSON is nested too deeply, or has a huge key or number");
    } catch (JsonProcessingException malformed) {
      JsonLocation where = malformed.getLocation();
      reject(
          "not valid JSON"
              + (where == null
                  ? ""
                  : " near column " + Math.min(where.getCharOffset() + 1, line.length())));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private void readField(String key, JsonParser json) throws IOException {
    switch (key) {
      case "id" -> id = copy(json);
      case "edition" -> edition = text(key, json);
      case "source" -> source = text(key, json);
      // A name of another type is ignored, as callers may use the key for data of their own.
      case "name" -> name = json.hasToken(JsonToken.VALUE_STRING) ? json.getText() : null;
      case "locale" -> locale = locale(text(key, json));
      case "trace" -> trace = flag(key, json);
      case "browser" -> browser = flag(key, json);
      default -> {}
    }
  }

  private @Nullable String text(String key, JsonParser json) throws IOException {
    if (json.hasToken(JsonToken.VALUE_STRING)) {
      return json.getText();
    }
    if (!json.hasToken(JsonToken.VALUE_NULL)) {
      reject('"' + key + "\" must be a string");
    }
    return null;
  }

  private @Nullable Locale locale(@Nullable String tag) {
    Locale named = tag == null ? null : LocaleTags.parse(tag).orElse(null);
    if (tag != null && named == null) {
      reject("\"locale\" " + LocaleTags.complaint(tag));
    }
    return named;
  }

  private boolean flag(String key, JsonParser json) {
    if (!json.currentToken().isBoolean() && !json.hasToken(JsonToken.VALUE_NULL)) {
      reject('"' + key + "\" must be true or false");
    }
    return json.hasToken(JsonToken.VALUE_TRUE);
  }

  private void reject(String reason) {
    problem = problem != null ? problem : reason;
  }

  private static String copy(JsonParser from) throws IOException {
    try {
      return Json.text(to -> copy(from, to));
    } catch (UncheckedIOException malformed) {
      throw malformed.getCause();
    }
  }

  /** Numbers are copied as they were written, so that none is rounded. */
  private static void copy(JsonParser from, JsonGenerator to) throws IOException {
    do {
      if (from.currentToken().isNumeric()) {
        to.writeNumber(from.getText());
      } else {
        to.copyCurrentEvent(from);
      }
    } while (!to.getOutputContext().inRoot() && from.nextToken() != null);
  }
}
