package dev.esops.cli.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.esops.Printing;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads and writes JSON. What is written is valid Unicode, and cannot steer a terminal. */
public final class Json {
  /** Something that writes itself as one JSON value. */
  @FunctionalInterface
  public interface Content {
    /** Writes the value. */
    void writeTo(JsonGenerator json) throws IOException;
  }

  // Callers bound what they read and write, and a table of every key ever seen would grow.
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .characterEscapes(new Escapes())
          .build();

  private Json() {}

  /** A parser of {@code text}. */
  public static JsonParser parser(String text) throws IOException {
    return FACTORY.createParser(text);
  }

  /** A generator for output too large to build first. Its user flushes it. */
  public static JsonGenerator generator(Writer out) throws IOException {
    return FACTORY.createGenerator(out);
  }

  /** Writes {@code content} and a line feed, and flushes them together. */
  public static void writeLine(Writer out, Content content) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      content.writeTo(json);
      json.writeRaw('\n');
    }
  }

  /** {@code content} on one line, with no line feed. */
  public static String text(Content content) {
    StringWriter out = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      content.writeTo(json);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return out.toString();
  }

  /** How a constant is spelled in output: {@code built-in} for {@code BUILT_IN}. */
  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Writes a field that lists the text of each item. */
  public static void writeTexts(JsonGenerator json, String field, List<?> items)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (Object item : items) {
      json.writeString(item.toString());
    }
    json.writeEndArray();
  }

  private static final class Escapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;
    private static final int DELETE = 0x7F;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes[DELETE] = ESCAPE_STANDARD;
      return codes;
    }

    /** Each half of a surrogate pair comes here alone, so pairs are escaped too. */
    @Override
    public @Nullable SerializableString getEscapeSequence(int unit) {
      String shown = Printing.visible(String.valueOf((char) unit));
      return shown.length() == 1 ? null : new SerializedString(shown);
    }
  }
}
