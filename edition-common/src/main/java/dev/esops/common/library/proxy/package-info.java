/** Proxies: their traps, and the invariants that those must keep. */
@NullMarked
package dev.esops.common.library.proxy;

import org.jspecify.annotations.NullMarked;
