package dev.esops.intl.service;

import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.TextBuilder;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A piece of formatted text, as {@code formatToParts} gives it.
 *
 * @param source which end of a range it is from
 * @param unit what it counts, in a duration or a relative time
 */
public record Part(String type, String value, @Nullable String source, @Nullable String unit) {
  public static final String LITERAL = "literal";
  public static final String SHARED = "shared";
  private static final int WORK_PER_PART = 20;

  /** Names a run of ICU's text by the fields that it is in. */
  @FunctionalInterface
  public interface Naming {
    String typeOf(Set<AttributedCharacterIterator.Attribute> fields);
  }

  public static Part literal(String value) {
    return new Part(LITERAL, value, null, null);
  }

  /** The parts of one formatted value. */
  public static List<Part> split(AttributedCharacterIterator text, Naming naming) {
    return split(text, naming, null);
  }

  /** The parts of a range, whose two ends ICU marks as {@code span}. */
  public static List<Part> split(
      AttributedCharacterIterator text,
      Naming naming,
      AttributedCharacterIterator.@Nullable Attribute span) {
    List<Part> parts = new ArrayList<>();
    StringBuilder value = new StringBuilder();
    for (text.first(); text.getIndex() < text.getEndIndex(); value.setLength(0)) {
      String type = naming.typeOf(text.getAttributes().keySet());
      String source = span == null ? null : sourceOf(text.getAttribute(span));
      // ICU ends a run at fields that make no difference here.
      Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
      if (last != null && last.type.equals(type) && Objects.equals(last.source, source)) {
        value.append(parts.remove(parts.size() - 1).value);
      }
      for (int end = text.getRunLimit(); text.getIndex() < end; text.next()) {
        value.append(text.current());
      }
      parts.add(new Part(type, value.toString(), source, null));
    }
    return parts;
  }

  private static String sourceOf(@Nullable Object end) {
    return end == null ? SHARED : end.equals(0) ? "startRange" : "endRange";
  }

  public Part from(String range) {
    return new Part(type, value, range, unit);
  }

  public Part counting(String counted) {
    return new Part(type, value, source, counted);
  }

  /** The whole text. */
  public static JsValue join(BuiltinCall in, List<Part> parts) {
    TextBuilder text = new TextBuilder(in.budget());
    parts.forEach(part -> text.append(part.value));
    return text.build();
  }

  /** The parts as an array of objects. */
  public static JsValue toArray(BuiltinCall in, List<Part> parts) {
    return in.array(parts.stream().map(part -> part.toObject(in)).toArray(JsValue[]::new));
  }

  private JsValue toObject(BuiltinCall in) {
    in.budget().spend(WORK_PER_PART);
    return new Fields(in)
        .put("type", type)
        .put("value", in.string(value))
        .put("source", source)
        .put("unit", unit)
        .object();
  }
}
