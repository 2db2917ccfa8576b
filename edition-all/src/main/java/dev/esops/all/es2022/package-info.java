/**
 * What ES2022 changed in the steps and algorithms. Its grammar and library are in {@link
 * dev.esops.common.years.Es2022}.
 */
@NullMarked
package dev.esops.all.es2022;

import org.jspecify.annotations.NullMarked;
