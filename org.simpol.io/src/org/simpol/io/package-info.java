/** Other tools' files, and generated networks, as valid networks. */
@NullMarked
package org.simpol.io;

import org.jspecify.annotations.NullMarked;
