/** The jobs that promises queue, and the Java futures that they wait for. */
@NullMarked
package dev.esops.internal.jobs;

import org.jspecify.annotations.NullMarked;
