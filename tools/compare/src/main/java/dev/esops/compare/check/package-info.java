/** Whether source text will run on an edition. Start at {@link dev.esops.compare.check.Checker}. */
@NullMarked
package dev.esops.compare.check;

import org.jspecify.annotations.NullMarked;
