/** Simpler ways to route, to compare a plan with. */
@NullMarked
package org.simpol.solver.internal.baseline;

import org.jspecify.annotations.NullMarked;
