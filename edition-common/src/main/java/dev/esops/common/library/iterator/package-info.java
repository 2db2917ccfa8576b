/** What the built-in iterators share. */
@NullMarked
package dev.esops.common.library.iterator;

import org.jspecify.annotations.NullMarked;
