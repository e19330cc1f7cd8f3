/** The viewpoint's services, and what it takes to open its diagrams in the workbench. */
@NullMarked
package org.simpol.design.internal;

import org.jspecify.annotations.NullMarked;
