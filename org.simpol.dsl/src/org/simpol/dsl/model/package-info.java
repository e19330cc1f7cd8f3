/** What a network means: references resolved, units applied and names given. */
@NullMarked
package org.simpol.dsl.model;

import org.jspecify.annotations.NullMarked;
