/** Destructuring, which declarations, parameters and assignments share. */
@NullMarked
package dev.esops.script.pattern;

import org.jspecify.annotations.NullMarked;
