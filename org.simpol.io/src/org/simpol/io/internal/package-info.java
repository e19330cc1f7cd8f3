/** A reader for each format, and the {@code Draft} that all of them fill. */
@NullMarked
package org.simpol.io.internal;

import org.jspecify.annotations.NullMarked;
