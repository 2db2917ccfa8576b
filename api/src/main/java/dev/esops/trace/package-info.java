/** Clauses and their steps, the record of one run through them, and the reasons for its result. */
@NullMarked
package dev.esops.trace;

import org.jspecify.annotations.NullMarked;
