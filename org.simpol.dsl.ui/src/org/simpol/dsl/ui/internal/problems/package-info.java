/** Keeps the markers of all .netplan files up to date, and offers their quick fixes. */
@NullMarked
package org.simpol.dsl.ui.internal.problems;

import org.jspecify.annotations.NullMarked;
