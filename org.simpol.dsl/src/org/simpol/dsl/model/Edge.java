package org.simpol.dsl.model;

import java.util.List;
import org.simpol.dsl.netplan.Link;

/**
 * A link with its options worked out.
 *
 * @param name as written, or made from the ends: "A--B", "A->B", and "A--B#2" for a parallel link
 * @param from an index into {@link Topology#nodes()}, as is {@code to}; -1 for an unknown node
 * @param capacity in Mbps
 * @param delay in milliseconds; 0 where none is given
 */
public record Edge(
    String name,
    int from,
    int to,
    LinkKind kind,
    double capacity,
    boolean hasDelay,
    double delay,
    double metric,
    List<String> tags,
    Link statement) {}
