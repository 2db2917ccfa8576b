/**
 * What ES2018 changed in the steps and algorithms. Its grammar and library are in {@link
 * dev.esops.common.years.Es2018}.
 */
@NullMarked
package dev.esops.all.es2018;

import org.jspecify.annotations.NullMarked;
