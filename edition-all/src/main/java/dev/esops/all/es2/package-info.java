/**
 * What ES2 changed in the steps and algorithms. Its grammar and library are in {@link
 * dev.esops.common.years.Es2}.
 */
@NullMarked
package dev.esops.all.es2;

import org.jspecify.annotations.NullMarked;
