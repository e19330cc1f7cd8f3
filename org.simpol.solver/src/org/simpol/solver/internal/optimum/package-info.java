/** The proven optimum of the fast method: balanced key paths, then column generation. */
@NullMarked
package org.simpol.solver.internal.optimum;

import org.jspecify.annotations.NullMarked;
