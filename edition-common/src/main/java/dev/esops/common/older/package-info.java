/** The algorithms that older editions share, and that ES2025 has rewritten. No part of the API. */
@NullMarked
package dev.esops.common.older;

import org.jspecify.annotations.NullMarked;
