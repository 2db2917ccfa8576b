/** What an edition or dialect implements. Start at {@link dev.esops.spi.EditionProvider}. */
@NullMarked
package dev.esops.spi;

import org.jspecify.annotations.NullMarked;
