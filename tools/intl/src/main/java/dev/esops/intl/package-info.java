/** The provider that the library finds, and the {@code Intl} object. */
@NullMarked
package dev.esops.intl;

import org.jspecify.annotations.NullMarked;
