/** Other tools' files, and generated networks, as valid networks. */
@NullMarked
package org.simpol.importers;

import org.jspecify.annotations.NullMarked;
