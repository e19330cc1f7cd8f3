/** The checks that the command line, the workbench and the language server share. */
@NullMarked
package org.simpol.dsl.validation;

import org.jspecify.annotations.NullMarked;
