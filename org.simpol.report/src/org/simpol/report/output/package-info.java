/** Saves a report in the forms that users ask for, and never over an input. */
@NullMarked
package org.simpol.report.output;

import org.jspecify.annotations.NullMarked;
