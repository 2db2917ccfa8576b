package dev.esops.cli.format;

import dev.esops.Printing;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes CSV (RFC 4180) that a spreadsheet reads as text and numbers, never as formulas. */
public final class Csv {
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?(e[+-]\\d+)?");
  // Where the list separator is a semicolon, a spreadsheet starts a new cell there, quoted or not.
  private static final Pattern FORMULA_START = Pattern.compile("(^|;)(?=[ ]*[=+\\-@])");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;]|^ | $");

  private Csv() {}

  /** One record, with its line ending. */
  public static String row(List<String> fields) {
    return fields.stream().map(Csv::field).collect(Collectors.joining(",", "", "\r\n"));
  }

  private static String field(String text) {
    if (NEGATIVE_NUMBER.matcher(text).matches()) {
      return text;
    }
    String inert = FORMULA_START.matcher(Printing.visible(text)).replaceAll("$1'");
    return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
