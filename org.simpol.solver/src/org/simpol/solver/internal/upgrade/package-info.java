/**
 * The cheapest upgrade: branch and cut over the counts of the offers, with inequalities from link
 * prices in place of flows.
 */
@NullMarked
package org.simpol.solver.internal.upgrade;

import org.jspecify.annotations.NullMarked;
