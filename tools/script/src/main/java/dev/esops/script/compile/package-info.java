/**
 * Generates bytecode for hot fast nodes. It spells out only control flow, variables and arithmetic
 * on numbers. For the rest it calls what the nodes call, or else the node itself.
 */
@NullMarked
package dev.esops.script.compile;

import org.jspecify.annotations.NullMarked;
