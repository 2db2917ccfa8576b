/** The output formats, each of which keeps a user's text as text. */
@NullMarked
package dev.esops.cli.format;

import org.jspecify.annotations.NullMarked;
