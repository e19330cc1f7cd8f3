package org.simpol.solver.internal.graph;

/** One path of a demand: a route, as hop indices that nobody writes to, and the flow on it. */
public record PathFlow(int[] route, double flow) {}
