/** ECMA-262, 1st edition (1997) and 3rd edition (1999). */
@NullMarked
package dev.esops.es1;

import org.jspecify.annotations.NullMarked;
