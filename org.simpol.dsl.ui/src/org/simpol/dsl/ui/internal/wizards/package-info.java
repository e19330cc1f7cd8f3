/** Wizards for a new network, the example project and other tools' files. */
@NullMarked
package org.simpol.dsl.ui.internal.wizards;

import org.jspecify.annotations.NullMarked;
