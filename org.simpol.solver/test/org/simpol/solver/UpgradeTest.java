package org.simpol.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpgradeTest {
  private static final Policy FULL = Policy.DEFAULT.withCeiling(1);

  private final Problem.Builder builder = Problem.builder("triangle");
  private final Node west = builder.node("W");
  private final Node north = builder.node("N");
  private final Node east = builder.node("E");
  private final Link direct = builder.link("direct", west, east, LinkKind.DUPLEX, 50);
  private final Link up = builder.link("up", west, north, LinkKind.DUPLEX, 10);
  private final Link down = builder.link("down", north, east, LinkKind.DUPLEX, 10);

  /** The network carries 60. Another 20 cost 3 + 2 by the north, and another 50 cost 9 directly. */
  @ParameterizedTest
  @CsvSource({"60, 0", "61, 5", "80, 5", "81, 9", "111, 14"})
  void theCheapestMixIsBoughtAndProven(double traffic, double cost) throws NoPlanException {
    builder.demand("d", west, east, traffic);

    Upgrade upgrade = upgrade(offers(), FULL, Survive.NOTHING);

    assertThat(upgrade.cost()).isEqualTo(cost);
    assertThat(upgrade.isCheapest()).isTrue();
    assertThat(upgrade.before().orElseThrow().whole()).isCloseTo(traffic / 60, within(1e-6));
    assertThat(upgrade.plan().congestion()).isLessThan(1 + 1e-6);
  }

  @Test
  void growthAndCeilingMultiply() throws NoPlanException {
    builder.demand("d", west, east, 32);
    Policy policy = Policy.DEFAULT.withCeiling(0.5).withGrowth(0.25);

    Upgrade upgrade = upgrade(offers(), policy, Survive.NOTHING);

    assertThat(upgrade.cost()).isEqualTo(5);
    assertThat(upgrade.after().orElseThrow().worst()).isCloseTo(0.5, within(1e-6));
  }

  @Test
  void eachPurchaseNamesTheFailureThatNeedsIt() throws NoPlanException {
    builder.demand("d", west, east, 45);

    Upgrade upgrade = upgrade(offers(), FULL, Survive.LINKS);

    assertThat(upgrade.purchases())
        .extracting(
            Purchase::link,
            Purchase::count,
            each -> each.need().orElseThrow().failure().orElseThrow().name())
        .containsExactly(tuple(up, 2, "direct"), tuple(down, 2, "direct"));
    assertThat(upgrade.before().orElseThrow().worst()).isCloseTo(4.5, within(1e-6));
    assertThat(upgrade.after().orElseThrow().worst()).isCloseTo(0.9, within(1e-6));
  }

  @Test
  void aRuleCanForceTheDearerPurchase() throws NoPlanException {
    builder.demand(
        "d", west, east, 70, new Rules(1, Double.POSITIVE_INFINITY, Set.of(), Set.of(), List.of()));

    assertThat(upgrade(offers(), FULL, Survive.NOTHING).capacity(direct)).isEqualTo(100);
  }

  /** The cheap link takes three times as long, which counts only while the quick one is up. */
  @Test
  void stretchCountsFromTheQuickestRouteThatIsLeft() throws NoPlanException {
    Problem.Builder pair = Problem.builder("pair");
    Node from = pair.node("A");
    Node to = pair.node("B");
    Link quick = pair.link("quick", from, to, LinkKind.DUPLEX, 10, 1, 1);
    Link slow = pair.link("slow", from, to, LinkKind.DUPLEX, 10, 3, 1);
    pair.demand("d", from, to, 30);
    Catalog.Builder catalog = Catalog.builder(pair.build()).offer(quick, 10, 5).offer(slow, 10, 1);

    assertThat(upgrade(catalog, FULL.withMaxStretch(3), Survive.NOTHING).cost()).isEqualTo(1);
    assertThat(upgrade(catalog, FULL.withMaxStretch(2), Survive.NOTHING).cost()).isEqualTo(10);
    assertThat(upgrade(catalog, FULL.withMaxStretch(2), Survive.LINKS).cost()).isEqualTo(12);
  }

  @Test
  void aTimeLimitGivesACheckedPurchase() throws NoPlanException {
    Upgrade upgrade =
        Planner.upgrade(
            grid(), FULL.withTimeLimit(Duration.ofNanos(1)), Survive.LINKS, Progress.NONE);

    assertThat(upgrade.ending()).isEqualTo(Ending.TIME_LIMIT);
    assertThat(upgrade.isCheapest()).isFalse();
    assertThat(upgrade.after().orElseThrow().worst()).isLessThan(1 + 1e-6);
  }

  /** The peaks add up to 110, but never come together. */
  @Test
  void matricesCountOneAtATimeAndAreNamed() throws NoPlanException {
    builder.matrices(List.of("day", "night"));
    builder.varyingDemand("office", west, east, new double[] {40, 5}, Rules.NONE);
    builder.varyingDemand("backup", west, east, new double[] {5, 70}, Rules.NONE);

    Upgrade upgrade = upgrade(offers(), FULL, Survive.NOTHING);

    assertThat(upgrade.cost()).isEqualTo(5);
    assertThat(upgrade.purchases())
        .extracting(each -> each.need().orElseThrow().matrix())
        .containsOnly(Optional.of("night"));
  }

  @Test
  void aPlannedLinkExistsOnlyIfItIsBought() throws NoPlanException {
    builder.demand("d", west, east, 25);

    Upgrade without = upgrade(offers().planned(direct), FULL, Survive.NOTHING);
    Upgrade with = upgrade(offers().planned(direct), FULL, Survive.LINKS);

    assertThat(without.plan().problem().links())
        .extracting(Link::name)
        .containsExactly("up", "down");
    assertThat(with.capacity(direct)).isEqualTo(50);
    assertThat(with.cost()).isEqualTo(14);
    assertThat(with.before().orElseThrow().worst()).isInfinite();
  }

  @Test
  void demandsThatNothingCanSaveAreLeftOutOfThatFailure() throws NoPlanException {
    Node spur = builder.node("S");
    builder.link("spur", east, spur, LinkKind.DUPLEX, 100);
    Demand far = builder.demand("far", west, spur, 10);

    Upgrade upgrade = upgrade(offers(), FULL, Survive.NODES);

    assertThat(upgrade.purchases()).isEmpty();
    assertThat(upgrade.failures())
        .filteredOn(failure -> failure.leftOut().equals(List.of(far)))
        .extracting(FailureCase::name)
        .containsExactly("spur", "W", "E", "S");
  }

  @Test
  void withoutOffersEachLinkIsBoughtAgain() throws NoPlanException {
    builder.demand("d", west, east, 150);

    Upgrade upgrade = upgrade(Catalog.builder(builder.build()), FULL, Survive.NOTHING);

    assertThat(upgrade.purchases())
        .extracting(Purchase::link, Purchase::offer, Purchase::count)
        .containsExactly(tuple(direct, new Offer(50, 1), 2));
  }

  @Test
  void aCutWithoutAnOfferIsNamed() {
    builder.demand("d", west, east, 90);
    Catalog.Builder catalog = Catalog.builder(builder.build()).offer(up, 20, 3);

    assertThatThrownBy(() -> upgrade(catalog, FULL, Survive.NOTHING))
        .hasMessageContaining("direct (W -> E), down (N -> E) to 150%")
        .isInstanceOfSatisfying(
            NoPlanException.class,
            refusal ->
                assertThat(refusal.reason()).isEqualTo(NoPlanException.Reason.TOO_LITTLE_CAPACITY));
  }

  @Test
  void whatCannotWorkIsRefused() {
    builder.demand("d", west, east, 90);

    assertThatThrownBy(() -> upgrade(offers(), Policy.DEFAULT, Survive.NOTHING))
        .hasMessageContaining("needs a ceiling");
    assertThatThrownBy(() -> upgrade(offers().planned(up), FULL.withMaxStretch(2), Survive.NOTHING))
        .hasMessageContaining("planned links");
  }

  @Test
  void theSameInputGivesTheSameListAndACancelAValidOne() throws NoPlanException {
    Catalog grid = grid();
    AtomicBoolean searching = new AtomicBoolean();
    Progress impatient =
        new Progress() {
          @Override
          public void report(String activity, double fraction) {
            searching.compareAndSet(false, activity.startsWith("Cost"));
          }

          @Override
          public boolean isCancelled() {
            return searching.get();
          }
        };

    Upgrade first = Planner.upgrade(grid, FULL, Survive.NOTHING, Progress.NONE);
    Upgrade second = Planner.upgrade(grid, FULL, Survive.NOTHING, Progress.NONE);
    Upgrade cancelled = Planner.upgrade(grid, FULL, Survive.NOTHING, impatient);

    assertThat(second.purchases()).isEqualTo(first.purchases());
    assertThat(first.isCheapest()).isTrue();
    assertThat(cancelled.ending()).isEqualTo(Ending.CANCELLED);
    assertThat(cancelled.isCheapest()).isFalse();
    assertThat(first.cost()).isBetween(cancelled.costLowerBound(), cancelled.cost());
    assertThat(Planner.optimum(cancelled.plan().problem(), Policy.DEFAULT, Progress.NONE).value())
        .isLessThan(1 + 1e-6);
  }

  private Catalog.Builder offers() {
    return Catalog.builder(builder.build())
        .offer(direct, 50, 9)
        .offer(up, 20, 3)
        .offer(down, 20, 2);
  }

  private static Upgrade upgrade(Catalog.Builder catalog, Policy policy, Survive survive)
      throws NoPlanException {
    return Planner.upgrade(catalog.build(), policy, survive, Progress.NONE);
  }

  private static Catalog grid() {
    Random random = new Random(1);
    Problem.Builder grid = Problem.builder("grid");
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      Node node = grid.node("n" + i);
      for (Node other : nodes) {
        grid.demand(other.name() + node.name(), other, node, 1 + random.nextInt(20));
        if (other.index() == i - 3 || (other.index() == i - 1 && i % 3 > 0)) {
          grid.link(other.name() + node.name(), other, node, LinkKind.SHARED, 10);
        }
      }
      nodes.add(node);
    }
    Problem problem = grid.build();
    Catalog.Builder catalog = Catalog.builder(problem);
    problem.links().forEach(link -> catalog.offer(link, 25, 10 + random.nextInt(10)));
    return catalog.build();
  }
}
