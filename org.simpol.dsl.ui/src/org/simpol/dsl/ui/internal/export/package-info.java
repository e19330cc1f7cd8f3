/** Saves a result as HTML, JSON or CSV. */
@NullMarked
package org.simpol.dsl.ui.internal.export;

import org.jspecify.annotations.NullMarked;
