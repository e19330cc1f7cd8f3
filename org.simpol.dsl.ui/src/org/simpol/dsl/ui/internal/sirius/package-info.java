/** Opens and refreshes the Sirius diagrams of a result. */
@NullMarked
package org.simpol.dsl.ui.internal.sirius;

import org.jspecify.annotations.NullMarked;
