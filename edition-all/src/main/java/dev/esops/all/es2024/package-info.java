/**
 * What ES2024 changed in the steps and algorithms. Its grammar and library are in {@link
 * dev.esops.common.years.Es2024}.
 */
@NullMarked
package dev.esops.all.es2024;

import org.jspecify.annotations.NullMarked;
