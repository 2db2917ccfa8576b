/**
 * What ES2019 changed in the steps and algorithms. Its grammar and library are in {@link
 * dev.esops.common.years.Es2019}.
 */
@NullMarked
package dev.esops.all.es2019;

import org.jspecify.annotations.NullMarked;
