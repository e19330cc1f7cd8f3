/** Reading and writing files of any format, and saying what is wrong with them. */
@NullMarked
package org.simpol.model.files;

import org.jspecify.annotations.NullMarked;
