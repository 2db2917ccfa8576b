package dev.esops.syntax.tree;

/** {@code this}. */
public record ThisExpression(int start, int end) implements Expression {}
