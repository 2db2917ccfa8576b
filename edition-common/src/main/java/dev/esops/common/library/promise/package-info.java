/** Promises, and the running of async functions. */
@NullMarked
package dev.esops.common.library.promise;

import org.jspecify.annotations.NullMarked;
