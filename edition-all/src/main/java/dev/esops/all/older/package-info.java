/** The steps and algorithms of ES2, and of ES2015 to ES2018, each derived from a neighbour. */
@NullMarked
package dev.esops.all.older;

import org.jspecify.annotations.NullMarked;
