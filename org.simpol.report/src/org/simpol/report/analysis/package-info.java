/** The questions that can be asked of a network. Each runs the solver and reports its answer. */
@NullMarked
package org.simpol.report.analysis;

import org.jspecify.annotations.NullMarked;
