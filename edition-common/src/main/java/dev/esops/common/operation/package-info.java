/**
 * The operations on objects, written once for every edition. Steps have ES2025's labels, or those
 * of the last text that had the operation; {@link dev.esops.common.operation.StepsByYear} has the
 * rest.
 */
@NullMarked
package dev.esops.common.operation;

import org.jspecify.annotations.NullMarked;
