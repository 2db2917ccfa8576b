/** Numbers to text and back, exactly. */
@NullMarked
package dev.esops.common.number;

import org.jspecify.annotations.NullMarked;
