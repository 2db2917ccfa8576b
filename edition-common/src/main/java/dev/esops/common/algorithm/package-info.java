/**
 * The algorithms that several editions print with the same steps, and the pieces that editions
 * write their own with. A shared algorithm is a pair: {@code declare…} gives its steps a number and
 * link in one edition, and the method beside it runs them under that clause.
 */
@NullMarked
package dev.esops.common.algorithm;

import org.jspecify.annotations.NullMarked;
