/**
 * CSV, TSV and xlsx as people save them, and the traffic in them. What could be read in two ways is
 * an error.
 */
@NullMarked
package org.simpol.io.tables;

import org.jspecify.annotations.NullMarked;
