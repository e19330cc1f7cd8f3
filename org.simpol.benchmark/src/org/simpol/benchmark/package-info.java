/** Measures path counts against the paper's, and speed against the LPs that it replaces. */
@NullMarked
package org.simpol.benchmark;

import org.jspecify.annotations.NullMarked;
