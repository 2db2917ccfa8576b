package dev.esops.syntax;

/**
 * How to read a text. Start from {@link #SCRIPT} or {@link #MODULE}.
 *
 * @param browser see {@link #withBrowser}
 * @param tolerant see {@link #withTolerance}
 * @param parentheses see {@link #withParentheses}
 */
public record ParseOptions(
    SourceType sourceType, boolean browser, boolean tolerant, boolean parentheses) {
  /** A script, exactly as the edition's text has it. */
  public static final ParseOptions SCRIPT = of(SourceType.SCRIPT);

  /** A module, exactly as the edition's text has it. */
  public static final ParseOptions MODULE = of(SourceType.MODULE);

  /** This type of source, exactly as the edition's text has it. */
  public static ParseOptions of(SourceType sourceType) {
    return new ParseOptions(sourceType, false, false, false);
  }

  /**
   * A copy that also accepts what browsers accepted before an edition wrote it down, such as a
   * function in a block or a bare {@code ]} in a pattern.
   */
  public ParseOptions withBrowser(boolean browser) {
    return new ParseOptions(sourceType, browser, tolerant, parentheses);
  }

  /**
   * A copy that also reads the syntax of later editions, and lists each use of it in {@link
   * SyntaxTree#refusals}. Malformed text still fails. A construct that is listed may not be checked
   * fully: a pattern with a later flag, for example, is not.
   */
  public ParseOptions withTolerance(boolean tolerant) {
    return new ParseOptions(sourceType, browser, tolerant, parentheses);
  }

  /** A copy whose trees have a node for each pair of parentheses, which ESTree leaves out. */
  public ParseOptions withParentheses(boolean parentheses) {
    return new ParseOptions(sourceType, browser, tolerant, parentheses);
  }
}
