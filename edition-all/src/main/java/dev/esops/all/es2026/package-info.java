/**
 * What ES2026 changed in the steps and algorithms. Its grammar and library are in {@link
 * dev.esops.common.years.Es2026}.
 */
@NullMarked
package dev.esops.all.es2026;

import org.jspecify.annotations.NullMarked;
