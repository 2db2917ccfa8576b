/** Unicode's data, from tables that the build makes, so that no answer depends on the JDK. */
@NullMarked
package dev.esops.common.unicode;

import org.jspecify.annotations.NullMarked;
