/** Gives each evaluation a copy of the realm that a prelude has left. */
@NullMarked
package dev.esops.internal.prelude;

import org.jspecify.annotations.NullMarked;
