/** The Routes view: the network drawn with SWT alone. */
@NullMarked
package org.simpol.dsl.ui.internal.routes;

import org.jspecify.annotations.NullMarked;
