/** A result as one web page that works offline. */
@NullMarked
package org.simpol.report.html;

import org.jspecify.annotations.NullMarked;
