/** What a budget needs only once an evaluation allocates much or recurses deeply. */
@NullMarked
package dev.esops.internal.limits;

import org.jspecify.annotations.NullMarked;
