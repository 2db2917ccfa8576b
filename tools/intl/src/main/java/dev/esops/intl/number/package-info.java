/** Numbers, plurals, durations and relative times. */
@NullMarked
package dev.esops.intl.number;

import org.jspecify.annotations.NullMarked;
