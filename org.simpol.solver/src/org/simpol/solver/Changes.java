package org.simpol.solver;

import java.util.List;
import java.util.Optional;

/** How a plan differs from the routing that it started from. Not for clients to implement. */
public interface Changes {
  /** The number of demands whose routes or shares differ from the start. */
  int count();

  /** A count that no routing within the policy goes below. */
  int lowerBound();

  /** The prices that prove {@link #lowerBound}, and from the IGP the bound on tunnels too. */
  List<Price> prices();

  /** The rest of that proof: what it is worth to end each overload of the start routing. */
  List<Price> overloadPrices();

  /** What to do: for each demand that differs, then for each that is gone but had tunnels. */
  List<Change> list();

  /** What of an earlier plan no longer fits the network, each a sentence. */
  List<String> notes();

  /** The highest load of a channel under the start routing, with today's traffic. */
  double loadBefore(Channel channel);

  /** The highest utilization under the start routing, with today's traffic. */
  double congestionBefore();

  /** What becomes of a demand's tunnels. */
  enum Kind {
    /** It had none. */
    ADD,
    /** They get other routes or shares. */
    ALTER,
    /** It goes back to the IGP, or is gone. */
    REMOVE
  }

  /**
   * The change of one demand. Its paths in the plan are what it has afterwards.
   *
   * @param before the demand with the paths that it had
   * @param demand empty if it is gone
   */
  record Change(Kind kind, SavedRouting.Entry before, Optional<Demand> demand) {}
}
