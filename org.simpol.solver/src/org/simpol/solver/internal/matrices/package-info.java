/** One routing with fixed shares for many traffic matrices. */
@NullMarked
package org.simpol.solver.internal.matrices;

import org.jspecify.annotations.NullMarked;
