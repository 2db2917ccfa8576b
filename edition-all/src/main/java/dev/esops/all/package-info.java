/**
 * The derived editions, a package to a year of changes. An edition that is older than its base
 * undoes the changes of the year after it, so {@code es2022.BeforeEs2022} is ES2021.
 */
@NullMarked
package dev.esops.all;

import org.jspecify.annotations.NullMarked;
