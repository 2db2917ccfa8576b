/** Turns the resolved nodes of a script or function into the intermediate form. */
@NullMarked
package dev.esops.script.lowering;

import org.jspecify.annotations.NullMarked;
