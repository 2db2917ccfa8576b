/** {@code Date}: time values, zones, and dates as text. */
@NullMarked
package dev.esops.common.library.date;

import org.jspecify.annotations.NullMarked;
