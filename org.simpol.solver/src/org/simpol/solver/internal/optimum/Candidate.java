package org.simpol.solver.internal.optimum;

/** A route for a demand, and what moving the demand there would gain at the current prices. */
record Candidate(int demand, int[] route, double gain) {}
