/** The commands of {@code simpol}. They parse flags, call the other bundles and print. */
@NullMarked
package org.simpol.cli;

import org.jspecify.annotations.NullMarked;
