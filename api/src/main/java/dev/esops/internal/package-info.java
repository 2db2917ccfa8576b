/** What esops's own modules share. It is no part of the API, and may change in any release. */
@NullMarked
package dev.esops.internal;

import org.jspecify.annotations.NullMarked;
