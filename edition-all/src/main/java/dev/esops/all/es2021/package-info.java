/**
 * What ES2021 changed in the steps and algorithms. Its grammar and library are in {@link
 * dev.esops.common.years.Es2021}.
 */
@NullMarked
package dev.esops.all.es2021;

import org.jspecify.annotations.NullMarked;
