/** How strings share their characters. */
@NullMarked
package dev.esops.internal.text;

import org.jspecify.annotations.NullMarked;
