package org.simpol.solver.internal.failures;

import java.util.BitSet;

/**
 * What a failure does at once. With matrices, each figure is the worst over them.
 *
 * @param disconnected the demands that have no route left
 * @param loads by channel
 * @param needed by channel, if nothing that has a route were dropped
 * @param worstMatrix the one that needs most
 */
record Aftermath(
    BitSet disconnected,
    int brokenPaths,
    int failedPaths,
    double lostTraffic,
    double[] loads,
    double[] needed,
    int worstMatrix) {}
