package org.simpol.solver;

import java.util.List;

/** No plan meets the policy. The message is a whole explanation in a planner's words. */
public final class NoPlanException extends Exception {
  private static final long serialVersionUID = 1L;

  /** What stands in the way. */
  public enum Reason {
    /** A demand has no route that obeys its rules: bad input. */
    NO_ROUTE,
    /** Settings, method and network cannot work together: bad usage. */
    UNSUPPORTED,
    /** The traffic does not fit under the ceiling, or into the bandwidth objective's capacities. */
    TOO_LITTLE_CAPACITY,
    /** β asks for an absurd number of paths. */
    TOO_MANY_PATHS,
    /**
     * No routing within the limit was found before a time limit or cancel, or within the limit on
     * segments.
     */
    STOPPED
  }

  private final Reason reason;
  private final transient List<Channel> tooSmall;
  private final double factor;

  /** A refusal that no link is to blame for. */
  public NoPlanException(Reason reason, String message) {
    this(reason, message, List.of(), 1);
  }

  /** A refusal because these channels would have to grow by this factor. */
  public NoPlanException(Reason reason, String message, List<Channel> tooSmall, double factor) {
    super(message);
    this.reason = reason;
    this.tooSmall = List.copyOf(tooSmall);
    this.factor = factor;
  }

  /** What stands in the way. */
  public Reason reason() {
    return reason;
  }

  /** The channels that cannot carry the traffic that has to cross them, if that is the reason. */
  public List<Channel> tooSmall() {
    return tooSmall;
  }

  /** By what factor they are too small. */
  public double factor() {
    return factor;
  }
}
