/** An upgrade as a report: the shopping list, its bound, and the congestion before and after. */
@NullMarked
package org.simpol.report.upgrade;

import org.jspecify.annotations.NullMarked;
