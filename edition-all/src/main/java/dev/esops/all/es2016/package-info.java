/**
 * What ES2016 changed in the steps and algorithms. Its grammar and library are in {@link
 * dev.esops.common.years.Es2016}.
 */
@NullMarked
package dev.esops.all.es2016;

import org.jspecify.annotations.NullMarked;
