/** Shows plans in Sirius diagrams, where Sirius is installed. */
@NullMarked
package org.simpol.design;

import org.jspecify.annotations.NullMarked;
