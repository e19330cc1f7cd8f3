/** A result describes itself once, as a {@link org.simpol.report.Report}; any medium shows it. */
@NullMarked
package org.simpol.report;

import org.jspecify.annotations.NullMarked;
