/** The calls in progress, for stack traces. */
@NullMarked
package dev.esops.script.stack;

import org.jspecify.annotations.NullMarked;
