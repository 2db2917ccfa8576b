package dev.esops.syntax.tree;

/** {@code debugger}. */
public record DebuggerStatement(int start, int end) implements Statement {}
