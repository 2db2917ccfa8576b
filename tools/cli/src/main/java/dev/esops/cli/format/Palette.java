package dev.esops.cli.format;

/**
 * How terminal output looks: a few styles, none of which carries a meaning by itself, and a width.
 *
 * @param coloured whether there are ANSI styles, or no escape sequences at all
 * @param columns the width that text keeps within, where it can
 */
public record Palette(boolean coloured, int columns) {
  /** No styles, at the usual width. */
  public static final Palette PLAIN = new Palette(false, Plain.WIDTH);

  /** Styles, at the usual width. */
  public static final Palette COLOUR = new Palette(true, Plain.WIDTH);

  /** {@code text} in whole lines, the first after {@code lead} and the rest indented to match. */
  public String hanging(String lead, String text) {
    return Plain.hanging(lead, text, columns);
  }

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
    return !coloured || text.isEmpty() ? text : "\u001B[" + code + "m" + text + "\u001B[0m";
  }
}
