/** Time limits, cancelling, progress and threads. */
@NullMarked
package org.simpol.solver.internal.run;

import org.jspecify.annotations.NullMarked;
