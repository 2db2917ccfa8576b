package dev.esops.syntax.tree;

import org.jspecify.annotations.Nullable;

/**
 * A piece of a template's text, without the marks around it.
 *
 * @param cooked null if a tagged template has a bad escape here
 * @param tail whether it is the last piece
 */
public record TemplateElement(int start, int end, @Nullable String cooked, String raw, boolean tail)
    implements Node {}
