/** Starts runs from commands and does their work in background jobs. */
@NullMarked
package org.simpol.dsl.ui.internal.run;

import org.jspecify.annotations.NullMarked;
