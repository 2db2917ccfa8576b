package dev.esops.syntax.scope;

import dev.esops.syntax.tree.Identifier;
import java.util.Optional;

/**
 * A name that reads or assigns a variable.
 *
 * @param from the innermost scope around it
 * @param variable empty if nothing in the text declares the name, so that it is a global
 * @param isDynamic whether a {@code with} or an {@code eval} may give the name another meaning
 */
public record Reference(
    Identifier identifier,
    Scope from,
    Optional<Variable> variable,
    boolean isRead,
    boolean isWrite,
    boolean isDynamic) {}
