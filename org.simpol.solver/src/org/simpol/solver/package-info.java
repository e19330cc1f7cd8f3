/**
 * SimPol's Java API: build a {@link org.simpol.solver.Problem}, hand it to a {@link
 * org.simpol.solver.Planner}, read the {@link org.simpol.solver.Plan}.
 *
 * <p>Problems and results are immutable and safe to share between threads. Rates are in Mbps
 * (unless {@link org.simpol.solver.Problem#hasUnits()} is false) and delays in milliseconds.
 */
@NullMarked
package org.simpol.solver;

import org.jspecify.annotations.NullMarked;
