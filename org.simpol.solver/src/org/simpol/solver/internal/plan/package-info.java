/** The pipeline from a problem to a checked plan. */
@NullMarked
package org.simpol.solver.internal.plan;

import org.jspecify.annotations.NullMarked;
