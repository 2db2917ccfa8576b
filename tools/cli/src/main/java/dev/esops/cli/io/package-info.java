/** The process's streams and log, and text as people bring it. */
@NullMarked
package dev.esops.cli.io;

import org.jspecify.annotations.NullMarked;
