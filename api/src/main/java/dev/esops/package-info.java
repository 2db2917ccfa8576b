/** Values, editions and their operations. Start at {@link dev.esops.Edition}. */
@NullMarked
package dev.esops;

import org.jspecify.annotations.NullMarked;
