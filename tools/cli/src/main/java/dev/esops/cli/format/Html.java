package dev.esops.cli.format;

import dev.esops.Printing;

/** Writes users' text into HTML and SVG. */
public final class Html {
  private Html() {}

  /** {@code text} as the content of an element. */
  public static String content(String text) {
    return Printing.visible(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** {@code text} as the value of an attribute in double quotes. */
  public static String attribute(String text) {
    return content(text).replace("\"", "&quot;");
  }

  /** An element that holds only {@code text}. */
  public static String element(String tag, String text) {
    return "<" + tag + ">" + content(text) + "</" + tag + ">";
  }
}
