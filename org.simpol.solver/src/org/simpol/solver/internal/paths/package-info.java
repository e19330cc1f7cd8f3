/** From an optimal routing to few and short paths. */
@NullMarked
package org.simpol.solver.internal.paths;

import org.jspecify.annotations.NullMarked;
