/** Direct answers where all editions agree, taken when no trace or dialect could tell. */
@NullMarked
package dev.esops.internal.shortcuts;

import org.jspecify.annotations.NullMarked;
