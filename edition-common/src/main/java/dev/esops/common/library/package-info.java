/**
 * Realms and the built-ins. Each built-in is a stateless class that switches on a member's name. No
 * part of the API.
 */
@NullMarked
package dev.esops.common.library;

import org.jspecify.annotations.NullMarked;
