/** The intermediate form of the fast way, and its interpreter. */
@NullMarked
package dev.esops.script.ir;

import org.jspecify.annotations.NullMarked;
