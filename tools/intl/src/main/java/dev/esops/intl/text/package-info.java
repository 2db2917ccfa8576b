/** Collation, case, lists, segments and the names of things. */
@NullMarked
package dev.esops.intl.text;

import org.jspecify.annotations.NullMarked;
