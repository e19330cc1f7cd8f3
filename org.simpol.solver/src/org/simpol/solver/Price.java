package org.simpol.solver;

/**
 * What a unit of flow pays on a channel in one matrix, as part of a proof.
 *
 * @param matrix its place in {@link Problem#matrices()}; 0 without matrices
 */
public record Price(int matrix, Channel channel, double value) {}
