/** Where every picture of a plan puts its nodes, and which colours it uses. Knows no toolkit. */
@NullMarked
package org.simpol.report.diagram;

import org.jspecify.annotations.NullMarked;
