/** How editions differ: in their answers, their steps, their declarations and what they accept. */
@NullMarked
package dev.esops.compare;

import org.jspecify.annotations.NullMarked;
