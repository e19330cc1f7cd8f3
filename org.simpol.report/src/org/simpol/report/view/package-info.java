/** What the web page and the workbench both show of a result: figures, tables, captions, curve. */
@NullMarked
package org.simpol.report.view;

import org.jspecify.annotations.NullMarked;
