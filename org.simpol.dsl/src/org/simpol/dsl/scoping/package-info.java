/** Finding the node or link that a name stands for. */
@NullMarked
package org.simpol.dsl.scoping;

import org.jspecify.annotations.NullMarked;
