/** From text to the model and back: tokens, parsing, syntax errors and layout. */
@NullMarked
package org.simpol.dsl.syntax;

import org.jspecify.annotations.NullMarked;
