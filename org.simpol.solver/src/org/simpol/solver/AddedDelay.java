package org.simpol.solver;

/**
 * How much slower a demand's slowest route is than the fastest that its rules allow.
 *
 * @param least the delay of that fastest route, in milliseconds
 * @param added likewise in milliseconds
 */
public record AddedDelay(Demand demand, double least, double added) {}
