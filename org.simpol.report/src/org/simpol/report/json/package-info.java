/** Results as JSON, format 1, written and read as streams. */
@NullMarked
package org.simpol.report.json;

import org.jspecify.annotations.NullMarked;
