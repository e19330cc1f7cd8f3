/** What the statements of a .netplan mean: from the parsed text to the network of the model. */
@NullMarked
package org.simpol.dsl.semantics;

import org.jspecify.annotations.NullMarked;
