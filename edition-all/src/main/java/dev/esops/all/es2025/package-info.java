/**
 * What ES2025 changed in the steps and algorithms. Its grammar and library are in {@link
 * dev.esops.common.years.Es2025}.
 */
@NullMarked
package dev.esops.all.es2025;

import org.jspecify.annotations.NullMarked;
