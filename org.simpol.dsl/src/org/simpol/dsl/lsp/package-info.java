/** The language server: Xtext's, with its {@code ide} services bound to our editor services. */
@NullMarked
package org.simpol.dsl.lsp;

import org.jspecify.annotations.NullMarked;
