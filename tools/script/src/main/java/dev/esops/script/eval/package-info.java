/** What running code needs: scopes, functions, and the base types of the syntax tree. */
@NullMarked
package dev.esops.script.eval;

import org.jspecify.annotations.NullMarked;
