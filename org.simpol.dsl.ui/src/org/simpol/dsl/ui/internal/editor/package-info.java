/** Plugs the language's editor services into the platform's Generic Editor. */
@NullMarked
package org.simpol.dsl.ui.internal.editor;

import org.jspecify.annotations.NullMarked;
