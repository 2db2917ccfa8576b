package dev.esops.syntax.tree;

/**
 * {@code #name}, as a class element's key, after a dot or before {@code in}.
 *
 * @param name without the {@code #}
 */
public record PrivateIdentifier(int start, int end, String name) implements Expression {}
