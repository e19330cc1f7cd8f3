/** Demand tables as people save them. What could be read in two ways is an error. */
@NullMarked
package org.simpol.dsl.tables;

import org.jspecify.annotations.NullMarked;
