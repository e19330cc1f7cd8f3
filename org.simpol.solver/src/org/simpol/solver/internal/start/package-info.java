/**
 * A start routing: laying it on today's network, leaving it as little as possible, and the proof.
 */
@NullMarked
package org.simpol.solver.internal.start;

import org.jspecify.annotations.NullMarked;
