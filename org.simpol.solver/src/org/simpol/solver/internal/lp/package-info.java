/** OR-Tools: loading its native libraries, and solves that can be interrupted. */
@NullMarked
package org.simpol.solver.internal.lp;

import org.jspecify.annotations.NullMarked;
