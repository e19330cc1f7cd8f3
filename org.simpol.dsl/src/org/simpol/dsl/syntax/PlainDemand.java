package org.simpol.dsl.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A demand statement without rules, as written: its nodes and its unit may be unknown.
 *
 * @param offset where the statement starts
 */
public record PlainDemand(
    @Nullable String name,
    String from,
    String to,
    boolean bothWays,
    double value,
    @Nullable String unit,
    int line,
    int offset) {}
