/** The perspective, and what happens when the workbench starts. */
@NullMarked
package org.simpol.dsl.ui.internal.workbench;

import org.jspecify.annotations.NullMarked;
