/**
 * What ES2017 changed in the steps and algorithms. Its grammar and library are in {@link
 * dev.esops.common.years.Es2017}.
 */
@NullMarked
package dev.esops.all.es2017;

import org.jspecify.annotations.NullMarked;
