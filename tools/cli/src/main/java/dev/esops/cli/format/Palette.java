package dev.esops.cli.format;

/** The few styles that terminal output uses. None of them carries a meaning by itself. */
public enum Palette {
  /** No escape sequences at all. */
  PLAIN,
  /** ANSI styles. */
  COLOUR;

  /** An answer or a heading. */
  public String strong(String text) {
    return style("1", text);
  }

  /** Clause numbers and other small print. */
  public String faint(String text) {
    return style("2", text);
  }

  /** Step numbers. */
  public String label(String text) {
    return style("36", text);
  }

  /** A difference or a note. */
  public String notice(String text) {
    return style("1;33", text);
  }

  /** An error. */
  public String error(String text) {
    return style("1;31", text);
  }

  private String style(String code, String text) {
    return this == PLAIN || text.isEmpty() ? text : "\u001B[" + code + "m" + text + "\u001B[0m";
  }
}
