/** The ways to a checked network, from a .netplan or from an importer, and back to text. */
@NullMarked
package org.simpol.dsl.io;

import org.jspecify.annotations.NullMarked;
