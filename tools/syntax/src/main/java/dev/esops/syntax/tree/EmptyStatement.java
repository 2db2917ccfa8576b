package dev.esops.syntax.tree;

/** A semicolon alone. */
public record EmptyStatement(int start, int end) implements Statement {}
