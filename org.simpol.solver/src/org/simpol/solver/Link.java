package org.simpol.solver;

/**
 * A link as the planner declared it. Its load is kept by {@link Channel}.
 *
 * @param index its place in {@link Problem#links()}
 * @param delay in milliseconds; 0 where none was given
 * @param metric the IGP weight; 1 where none was given
 */
public record Link(
    int index,
    String name,
    Node from,
    Node to,
    LinkKind kind,
    double capacity,
    double delay,
    double metric) {}
