package dev.esops.syntax.tree;

/** {@code /pattern/flags}. Its {@link #type} is {@code Literal}, as in ESTree. */
public record RegExpLiteral(int start, int end, String pattern, String flags)
    implements Expression {
  @Override
  public String type() {
    return "Literal";
  }
}
