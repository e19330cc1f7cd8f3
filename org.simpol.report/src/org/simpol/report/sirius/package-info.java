/**
 * Writes what Sirius needs to show a plan, without Sirius: the result model, and an {@code .aird}
 * that says where each of its elements is drawn. How they look is up to the viewpoint in {@code
 * org.simpol.design}.
 */
@NullMarked
package org.simpol.report.sirius;

import org.jspecify.annotations.NullMarked;
