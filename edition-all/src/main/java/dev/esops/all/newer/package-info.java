/** The steps and algorithms of ES2020 to ES2024, and of ES2026, each derived from a neighbour. */
@NullMarked
package dev.esops.all.newer;

import org.jspecify.annotations.NullMarked;
