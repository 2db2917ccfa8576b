/** The operators that only editions from before BigInt share. No part of the API. */
@NullMarked
package dev.esops.common.older;

import org.jspecify.annotations.NullMarked;
