/** Loading, linking and evaluating modules. */
@NullMarked
package dev.esops.script.modules;

import org.jspecify.annotations.NullMarked;
