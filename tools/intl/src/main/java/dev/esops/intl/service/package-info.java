/** What Intl's constructors share: their skeleton, the cache of formatters, and parts. */
@NullMarked
package dev.esops.intl.service;

import org.jspecify.annotations.NullMarked;
