/** The Results view: summary, tables and trade-off curve. */
@NullMarked
package org.simpol.dsl.ui.internal.tables;

import org.jspecify.annotations.NullMarked;
