/** ECMA-262, edition 5.1 (2011). */
@NullMarked
package dev.esops.es5;

import org.jspecify.annotations.NullMarked;
