/** Dates, times and time zones. */
@NullMarked
package dev.esops.intl.date;

import org.jspecify.annotations.NullMarked;
