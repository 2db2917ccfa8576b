/** The batch protocol: JSON Lines in, JSON Lines out. */
@NullMarked
package dev.esops.cli.batch;

import org.jspecify.annotations.NullMarked;
