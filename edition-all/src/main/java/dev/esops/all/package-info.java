/** What each year changed in the language and its library, a file to a year. */
@NullMarked
package dev.esops.all;

import org.jspecify.annotations.NullMarked;
