/**
 * The machinery of realms: how built-ins are declared, chosen for an edition and made on first use,
 * and the objects and helpers that every family needs. It names no family.
 */
@NullMarked
package dev.esops.common.realm;

import org.jspecify.annotations.NullMarked;
