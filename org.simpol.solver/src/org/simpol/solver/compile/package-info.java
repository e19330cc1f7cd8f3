/**
 * From a checked network to the solver's problem. No other package of the solver knows the
 * network's files.
 */
@NullMarked
package org.simpol.solver.compile;

import org.jspecify.annotations.NullMarked;
