package dev.esops.syntax.tree;

import dev.esops.JsValue;

/** Null, or a boolean, number, BigInt or string. */
public record Literal(int start, int end, JsValue value) implements Expression {}
