package dev.esops.syntax.tree;

/** {@code super}, as what a call or a member access starts with. */
public record Super(int start, int end) implements Expression {}
