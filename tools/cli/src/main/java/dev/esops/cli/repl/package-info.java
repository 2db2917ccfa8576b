/** The interactive prompt. */
@NullMarked
package dev.esops.cli.repl;

import org.jspecify.annotations.NullMarked;
