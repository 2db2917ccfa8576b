/**
 * The playground: a server on the loopback address, for one page and the questions that it asks.
 */
@NullMarked
package dev.esops.cli.serve;

import org.jspecify.annotations.NullMarked;
