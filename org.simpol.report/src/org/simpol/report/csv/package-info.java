/** Results as tables for a spreadsheet. */
@NullMarked
package org.simpol.report.csv;

import org.jspecify.annotations.NullMarked;
