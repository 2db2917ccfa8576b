/** Digits to numbers and back, exactly. No part of the API. */
@NullMarked
package dev.esops.common.number;

import org.jspecify.annotations.NullMarked;
