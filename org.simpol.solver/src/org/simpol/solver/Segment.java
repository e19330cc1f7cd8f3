package org.simpol.solver;

import java.util.Optional;

/**
 * One instruction of segment routing.
 *
 * @param to the node where it ends
 * @param adjacency the one hop to take; empty for a node segment, which follows the IGP's only
 *     route to that node
 */
public record Segment(Node to, Optional<Hop> adjacency) {}
