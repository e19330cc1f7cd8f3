/**
 * What the words in other people's files mean: headings and keys, units, speeds and times. Every
 * reader asks here, so a spelling that one format knows is known to all.
 */
@NullMarked
package org.simpol.io.words;

import org.jspecify.annotations.NullMarked;
