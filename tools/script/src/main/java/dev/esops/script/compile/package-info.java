/** Turns hot instructions into JVM bytecode. Nothing here is loaded until code is hot. */
@NullMarked
package dev.esops.script.compile;

import org.jspecify.annotations.NullMarked;
