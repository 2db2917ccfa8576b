/** Printing values and comparing them by content, without running any script. */
@NullMarked
package dev.esops.internal.printing;

import org.jspecify.annotations.NullMarked;
