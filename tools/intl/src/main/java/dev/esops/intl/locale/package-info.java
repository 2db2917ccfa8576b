/** Language tags, options, and choosing a locale. */
@NullMarked
package dev.esops.intl.locale;

import org.jspecify.annotations.NullMarked;
