package dev.esops.jackson;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of one major version of Jackson. Versions 2 and 3 share no type, and either may be
 * absent, so shared code names neither.
 */
interface TreeModel<N> {
  Class<N> nodeClass();

  Enum<?> typeOf(N node);

  boolean isObject(N node);

  boolean isArray(N node);

  int size(N container);

  Iterator<String> names(N object);

  @Nullable N member(N object, String name);

  N element(N array, int index);

  /** What a node other than an object or array holds. A number is as Java has it. */
  @Nullable Object valueOf(N node);

  N newObject();

  void put(N object, String name, N member);

  N newArray(int capacity);

  void add(N array, N element);

  N nullNode();

  N node(boolean truth);

  N node(String text);

  N node(int number);

  N node(long number);

  N node(float number);

  N node(double number);

  N node(BigInteger number);

  /** Keeps the scale, so 19.90 stays 19.90. */
  N node(BigDecimal number);

  /** A result of {@code evaluateAsJson} or {@code toJson} as a new tree. */
  default N tree(@Nullable Object json) {
    if (json == null) {
      return nullNode();
    }
    if (json instanceof Map<?, ?> members) {
      N object = newObject();
      members.forEach((name, member) -> put(object, (String) name, tree(member)));
      return object;
    }
    if (json instanceof List<?> elements) {
      N array = newArray(elements.size());
      elements.forEach(element -> add(array, tree(element)));
      return array;
    }
    if (json instanceof Number number) {
      return number(number);
    }
    if (json instanceof ByteBuffer bytes) {
      return node(
          StandardCharsets.US_ASCII
              .decode(Base64.getEncoder().encode(bytes.duplicate()))
              .toString());
    }
    return json instanceof Boolean truth ? node(truth.booleanValue()) : node((String) json);
  }

  private N number(Number number) {
    if (number instanceof Integer || number instanceof Short || number instanceof Byte) {
      return node(number.intValue());
    }
    if (number instanceof Long) {
      return node(number.longValue());
    }
    if (number instanceof Float) {
      return node(number.floatValue());
    }
    if (number instanceof BigInteger whole) {
      return node(whole);
    }
    return number instanceof BigDecimal decimal ? node(decimal) : node(number.doubleValue());
  }
}
