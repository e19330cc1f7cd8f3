/** What the editor, the views and the wizards share. It uses none of them. */
@NullMarked
package org.simpol.dsl.ui.internal.common;

import org.jspecify.annotations.NullMarked;
