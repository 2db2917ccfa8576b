package dev.esops.syntax.tree;

/**
 * A name: of a variable, a property or a label.
 *
 * @param name with its escapes resolved
 */
public record Identifier(int start, int end, String name) implements Expression, Pattern {}
