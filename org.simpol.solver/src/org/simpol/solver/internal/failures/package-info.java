/** What single failures do to a plan. */
@NullMarked
package org.simpol.solver.internal.failures;

import org.jspecify.annotations.NullMarked;
