/** The built-ins, in a package for each family. No part of the API. */
@NullMarked
package dev.esops.common.library;

import org.jspecify.annotations.NullMarked;
