/** ECMA-262, 10th edition (2019). */
@NullMarked
package dev.esops.es2019;

import org.jspecify.annotations.NullMarked;
