package org.simpol.solver;

import java.util.List;
import java.util.Optional;

/**
 * What to buy so that the optimum is within a ceiling, with a bound on how far from the cheapest it
 * can be. Not for clients to implement.
 */
public interface Upgrade {
  /** The network and its offers. */
  Catalog catalog();

  /** The policy, which has a ceiling. */
  Policy policy();

  /** Which failures count. */
  Survive survive();

  /** The shopping list, in the order of the links. */
  List<Purchase> purchases();

  /** The cost of all purchases. */
  default double cost() {
    return purchases().stream().mapToDouble(Purchase::cost).sum();
  }

  /** A cost that no purchase that is enough can go below. */
  double costLowerBound();

  /** The share of the cost that a better purchase could save at most. */
  default double gap() {
    return costLowerBound() < cost() ? 1 - costLowerBound() / cost() : 0;
  }

  /** Whether the bound is met. */
  default boolean isCheapest() {
    return gap() == 0;
  }

  /** The capacity of a link of the catalog after the upgrade; 0 if it stays unbuilt. */
  double capacity(Link link);

  /** The failures that count. */
  List<FailureCase> failures();

  /** The optimum of the network as it is today; empty if a cancel came first. */
  Optional<Congestion> before();

  /**
   * The optimum of the upgraded network, planned apart from the search and found within the
   * ceiling; empty if a cancel came first.
   */
  Optional<Congestion> after();

  /** A plan of least congestion for the upgraded network, which lacks the links left unbuilt. */
  Plan plan();

  /** Whether the search or the check was cut short. */
  Ending ending();

  /** The time that the search took. */
  double searchSeconds();

  /** The time then spent on reasons and on the check. */
  double checkSeconds();

  /**
   * The least congestion of a network. It is infinite where a demand has no route.
   *
   * @param whole with nothing down
   * @param worst the highest of the whole network and all failures
   * @param worstFailure empty if no failure is worse than the whole network
   */
  record Congestion(double whole, double worst, Optional<FailureCase> worstFailure) {}
}
