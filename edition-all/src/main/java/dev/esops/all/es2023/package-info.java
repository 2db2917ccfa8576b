/**
 * What ES2023 changed in the steps and algorithms. Its grammar and library are in {@link
 * dev.esops.common.years.Es2023}.
 */
@NullMarked
package dev.esops.all.es2023;

import org.jspecify.annotations.NullMarked;
