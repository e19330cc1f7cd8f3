/** Column generation with a row for each matrix and channel that turns out to matter. */
@NullMarked
package org.simpol.solver.internal.master;

import org.jspecify.annotations.NullMarked;
