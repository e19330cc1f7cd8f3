/** The results of runs and what is picked in them: the one state that all views follow. */
@NullMarked
package org.simpol.dsl.ui.internal.results;

import org.jspecify.annotations.NullMarked;
