/** Turns a plan into SR policies with whole weights, has them written, and reports on that. */
@NullMarked
package org.simpol.report.export;

import org.jspecify.annotations.NullMarked;
