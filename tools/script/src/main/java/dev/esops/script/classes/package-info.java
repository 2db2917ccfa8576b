/** Classes: their definition, their constructors and their private names. */
@NullMarked
package dev.esops.script.classes;

import org.jspecify.annotations.NullMarked;
