/** What the user can ask of the map: find something, take it down, change it. */
@NullMarked
package org.simpol.dsl.ui.internal.ask;

import org.jspecify.annotations.NullMarked;
