/** ECMA-262, 16th edition (2025). */
@NullMarked
package dev.esops.es2025;

import org.jspecify.annotations.NullMarked;
