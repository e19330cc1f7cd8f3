/** The language server: the editor services, spoken through LSP4J. */
@NullMarked
package org.simpol.cli.lsp;

import org.jspecify.annotations.NullMarked;
