package dev.esops.cli.io;

import dev.esops.cli.format.Palette;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** One output stream, always in UTF-8. A failure to write is an {@link OutputFailure}. */
public final class Output {
  private static final byte[] REPLACEMENT = "\uFFFD".getBytes(StandardCharsets.UTF_8);

  private final Writer writer;
  private final boolean terminal;
  private Palette palette;

  Output(OutputStream stream, boolean terminal, boolean colourAllowed) {
    this.writer =
        new OutputStreamWriter(
            stream,
            StandardCharsets.UTF_8
                .newEncoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .replaceWith(REPLACEMENT));
    this.terminal = terminal;
    this.palette = terminal && colourAllowed ? Palette.COLOUR : Palette.PLAIN;
  }

  /** Whether a person is watching. */
  public boolean isTerminal() {
    return terminal;
  }

  /** The colours to use here. */
  public Palette palette() {
    return palette;
  }

  /** Keeps later text within a terminal of this width. */
  public void setColumns(int columns) {
    palette = new Palette(palette.coloured(), columns);
  }

  /** The underlying writer, for output too large to build first. Its user flushes it. */
  public Writer writer() {
    return writer;
  }

  /** Writes and flushes {@code text}. */
  public void print(String text) {
    try {
      writer.write(text);
      writer.flush();
    } catch (IOException failure) {
      throw new OutputFailure(failure);
    }
  }

  /** Writes and flushes a line. */
  public void println(String line) {
    print(line + "\n");
  }
}
