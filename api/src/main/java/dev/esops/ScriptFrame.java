package dev.esops;

/**
 * Where a script, or a call of one of its functions, was when it failed.
 *
 * @param function the function's name, cut if long; {@code <anonymous>} if it has none, and empty
 *     outside any function
 * @param script the name that the script was compiled with; {@code <script>} if it has none, and
 *     {@code <eval>} for text given to {@code eval} or {@code Function}
 * @param line from 1; lines end at LF, CR, CR LF, U+2028 and U+2029
 * @param column from 1, in UTF-16 code units
 */
public record ScriptFrame(String function, String script, int line, int column) {
  /** As {@code total (rule.js:3:14)}, or {@code rule.js:3:14}, always on one line. */
  @Override
  public String toString() {
    String place = script + ":" + line + ":" + column;
    return Printing.visible(function.isEmpty() ? place : function + " (" + place + ")");
  }
}
