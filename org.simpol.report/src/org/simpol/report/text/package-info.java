/** Results as text for a terminal, and the figures and sentences that all reports share. */
@NullMarked
package org.simpol.report.text;

import org.jspecify.annotations.NullMarked;
