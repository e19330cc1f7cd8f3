/** Writes SR policies as routers' configuration, a class for each kind of router, and as a lab. */
@NullMarked
package org.simpol.io.export;

import org.jspecify.annotations.NullMarked;
