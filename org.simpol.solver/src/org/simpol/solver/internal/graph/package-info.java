/** The problem as arrays, routings on it, and shortest routes. */
@NullMarked
package org.simpol.solver.internal.graph;

import org.jspecify.annotations.NullMarked;
