/**
 * What each year changed in the language and its library, a file to a year. An edition has all that
 * the years up to its own add up to.
 */
@NullMarked
package dev.esops.common.years;

import org.jspecify.annotations.NullMarked;
