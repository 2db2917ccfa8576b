package dev.esops.cli.serve;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.sun.net.httpserver.HttpExchange;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.cli.format.Json;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The body of a request: a JSON object of strings and lists of strings. Other keys are ignored. */
final class Question {
  private static final int MAX_KILOBYTES = 64;

  private final Set<String> keys = new HashSet<>();
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, List<String>> lists = new HashMap<>();

  private Question(JsonParser json) throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw Refusal.bad("The request must be a JSON object.");
    }
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (!keys.add(key)) {
        throw Refusal.bad("The request has " + Printing.brief(JsValue.of(key)) + " twice.");
      }
      JsonToken first = json.nextToken();
      if (first == JsonToken.VALUE_STRING) {
        texts.put(key, json.getText());
      } else if (first == JsonToken.START_ARRAY) {
        readList(key, json);
      } else {
        json.skipChildren();
      }
    }
    if (json.nextToken() != null) {
      throw Refusal.bad("The request must be one JSON object, with nothing after it.");
    }
  }

  static Question read(HttpExchange exchange) throws IOException {
    String type = String.valueOf(exchange.getRequestHeaders().getFirst("Content-Type"));
    if (!type.split(";", -1)[0].strip().equalsIgnoreCase("application/json")) {
      throw new Refusal(Refusal.WRONG_TYPE, "The Content-Type must be application/json.");
    }
    byte[] body = exchange.getRequestBody().readNBytes((MAX_KILOBYTES << 10) + 1);
    if (body.length > MAX_KILOBYTES << 10) {
      throw new Refusal(
          Refusal.TOO_LARGE,
          "The request is larger than " + MAX_KILOBYTES + " KB. esops run takes longer scripts.");
    }
    try (JsonParser json =
        Json.parser(StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(body)).toString())) {
      return new Question(json);
    } catch (CharacterCodingException malformed) {
      throw Refusal.bad("The request is not valid UTF-8.");
    } catch (JsonProcessingException malformed) {
      throw Refusal.bad("The request is not valid JSON: " + malformed.getOriginalMessage());
    }
  }

  boolean has(String key) {
    return keys.contains(key);
  }

  String text(String key) {
    String text = texts.get(key);
    if (text == null || text.isBlank()) {
      throw Refusal.bad("The request needs \"" + key + "\", as a string that is not blank.");
    }
    return text;
  }

  /** The list, which is empty if the key is absent. */
  List<String> texts(String key) {
    List<String> list = has(key) ? lists.get(key) : List.of();
    if (list == null || list.stream().anyMatch(String::isBlank)) {
      throw Refusal.bad("\"" + key + "\" must be a list of strings that are not blank.");
    }
    return list;
  }

  private void readList(String key, JsonParser json) throws IOException {
    List<String> items = new ArrayList<>();
    boolean onlyStrings = true;
    while (json.nextToken() != JsonToken.END_ARRAY) {
      onlyStrings &= json.hasToken(JsonToken.VALUE_STRING);
      items.add(json.getText());
      json.skipChildren();
    }
    if (onlyStrings) {
      lists.put(key, items);
    }
  }
}
