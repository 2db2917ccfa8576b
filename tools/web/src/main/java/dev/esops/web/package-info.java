/** A browser's everyday globals. Start at {@link dev.esops.web.Web}. */
@NullMarked
package dev.esops.web;

import org.jspecify.annotations.NullMarked;
