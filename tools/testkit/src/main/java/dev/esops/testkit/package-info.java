/** Tests across editions, and of them. */
@NullMarked
package dev.esops.testkit;

import org.jspecify.annotations.NullMarked;
