/** Clauses and their steps, and the record of one run through them. */
@NullMarked
package dev.esops.trace;

import org.jspecify.annotations.NullMarked;
