package org.simpol.solver;

/**
 * Traffic to carry one way between two different nodes.
 *
 * @param index its place in {@link Problem#demands()}
 * @param size with several matrices, its peak
 */
public record Demand(int index, String name, Node from, Node to, double size, Rules rules) {}
