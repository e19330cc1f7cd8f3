/** The paper's method as written: the reference for the fast one, and its baseline. */
@NullMarked
package org.simpol.solver.internal.paper;

import org.jspecify.annotations.NullMarked;
