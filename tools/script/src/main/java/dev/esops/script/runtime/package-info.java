/** What instructions do in both tiers, and the cases that their inline caches can learn. */
@NullMarked
package dev.esops.script.runtime;

import org.jspecify.annotations.NullMarked;
