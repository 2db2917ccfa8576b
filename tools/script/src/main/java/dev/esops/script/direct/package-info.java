/**
 * The shortcut for a rule: operators over literals and the caller's variables, while all are small
 * primitives. Each kind of operator has a class, so that the JVM can compile a rule as one piece.
 */
@NullMarked
package dev.esops.script.direct;

import org.jspecify.annotations.NullMarked;
