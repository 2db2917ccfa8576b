package dev.esops.syntax;

/**
 * A statement that ends with no semicolon.
 *
 * @param offset where the statement ends
 * @param nextToken where the token after it starts, or the length of the text
 */
public record InsertedSemicolon(int offset, int nextToken) {}
