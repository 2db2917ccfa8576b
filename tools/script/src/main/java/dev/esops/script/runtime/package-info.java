/** What instructions do, and the cases that their inline caches can learn. Both tiers run this code. */
@NullMarked
package dev.esops.script.runtime;

import org.jspecify.annotations.NullMarked;
