package org.simpol.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Plans from a start routing, for several matrices and within segments, against exact programs. */
@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class LiveProperties {
  private static final Policy FROM_IGP = Policy.DEFAULT.withStart(Start.IGP);

  @Provide
  Arbitrary<Double> alphas() {
    return Arbitraries.of(1.0, 1.05, 1.3);
  }

  @Property(seed = "21")
  void thePlanHasTheFewestTunnelsAndTheBoundHolds(
      @ForAll long seed, @ForAll("alphas") double alpha, @ForAll boolean varies)
      throws NoPlanException {
    RandomProblem random = RandomProblem.withPlainRates(seed, 5);
    Problem problem =
        varies
            ? random.varyingDemands(5, 3).build()
            : withoutUnroutable(random.demands(7).ruledDemands(1).build());

    Plan plan = Planner.plan(problem, FROM_IGP.withAlpha(alpha), Progress.NONE);

    int fewest = fewestOnIgp(plan, route -> true, true).orElseThrow();
    assertThat(plan.pathLowerBound()).isLessThanOrEqualTo(fewest);
    assertThat(plan.pathCount()).isEqualTo(fewest);
    assertThat(plan.changes().orElseThrow().lowerBound())
        .isLessThanOrEqualTo(fewestOnIgp(plan, route -> true, false).orElseThrow());
    assertThat(congestion(plan)).isCloseTo(plan.congestion(), within(1e-9));
    assertThat(plan.congestion()).isLessThanOrEqualTo(limit(plan) * (1 + 1e-6));
  }

  @Property(seed = "22")
  void thePlanHasTheFewestChangesAndTheBoundHolds(
      @ForAll long seed, @ForAll("alphas") double alpha, @ForAll boolean onIgp)
      throws NoPlanException {
    Problem before = RandomProblem.withPlainRates(seed, 6).demands(10).build();
    Policy policy = (onIgp ? FROM_IGP : Policy.DEFAULT).withAlpha(alpha);
    Plan earlier = Planner.plan(before, policy, Progress.NONE);
    Policy again = policy.withStart(Start.of(SavedRouting.of(earlier)));
    Problem now = before.withCapacities(link -> link.capacity() * (1 + link.index() % 3) / 2);

    Changes none = Planner.plan(before, again, Progress.NONE).changes().orElseThrow();
    Plan plan = Planner.plan(now, again, Progress.NONE);

    assertThat(none.list()).isEmpty();
    int fewest =
        LivePrograms.fewest(
                now, limit(plan), demand -> shares(earlier, demand), route -> true, false)
            .orElseThrow();
    Changes changes = plan.changes().orElseThrow();
    assertThat(changes.lowerBound()).isLessThanOrEqualTo(fewest);
    assertThat(changes.count()).isEqualTo(fewest);
    assertThat(congestion(plan)).isLessThanOrEqualTo(limit(plan) * (1 + 1e-6));
  }

  @Property(seed = "23")
  void theWorstAndTheMeanAreThoseOfTheEdgeLp(
      @ForAll long seed,
      @ForAll("alphas") double alpha,
      @ForAll @IntRange(min = 2, max = 12) int matrices)
      throws NoPlanException {
    Problem problem = RandomProblem.withPlainRates(seed, 6).varyingDemands(8, matrices).build();

    Plan plan = Planner.plan(problem, Policy.DEFAULT.withAlpha(alpha), Progress.NONE);

    assertThat(plan.isOptimumProven()).isTrue();
    assertThat(plan.optimum()).isCloseTo(LivePrograms.leastWorst(problem), within(1e-6));
    assertThat(congestion(plan)).isLessThanOrEqualTo(limit(plan) * (1 + 1e-6));
    double mean =
        IntStream.range(0, matrices).mapToDouble(matrix -> congestion(plan, matrix)).sum()
            / matrices;
    double least = LivePrograms.leastMean(problem, alpha * plan.optimum() * (1 + 1e-8));
    assertThat(mean).isLessThanOrEqualTo((alpha + 0.01) * least);
    assertThat(plan.timeline().orElseThrow().meanLowerBound()).isLessThanOrEqualTo(least + 1e-6);
  }

  @Property(seed = "24")
  void eachSegmentListIsTheShortestThatGivesItsRouteBack(@ForAll long seed) {
    Problem problem = RandomProblem.withPlainRates(seed, 7).demands(3).build();
    for (Demand demand : problem.demands()) {
      for (List<Hop> route : AllRoutes.of(problem, demand)) {
        List<Segment> segments = problem.igp().segments(route);

        List<Hop> expanded = new ArrayList<>();
        Node at = demand.from();
        for (Segment segment : segments) {
          List<List<Hop>> ways =
              segment.adjacency().isPresent()
                  ? List.of(List.of(segment.adjacency().get()))
                  : AllRoutes.ofIgp(problem, at, segment.to());
          assertThat(ways).hasSize(1);
          expanded.addAll(ways.get(0));
          at = segment.to();
        }
        assertThat(expanded).isEqualTo(route);
        assertThat(segments).hasSize(AllRoutes.fewestSegments(problem, route));
      }
    }
  }

  @Property(seed = "25")
  void aLimitOnSegmentsIsKeptOrRefusedWhereNoRoutingMeetsIt(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 2) int most, @ForAll boolean onIgp)
      throws NoPlanException {
    Problem problem = RandomProblem.withPlainRates(seed, 7).demands(6).build();
    Policy free = (onIgp ? FROM_IGP : Policy.DEFAULT).withAlpha(1.2);
    Plan unlimited = Planner.plan(problem, free, Progress.NONE);
    Predicate<List<Hop>> isShort = route -> AllRoutes.fewestSegments(problem, route) <= most;
    OptionalInt fewest =
        onIgp
            ? fewestOnIgp(unlimited, isShort, true)
            : LivePrograms.fewest(
                problem, limit(unlimited), demand -> new double[0], isShort, true);
    Policy policy = free.withMaxSegments(most);

    if (fewest.isEmpty()) {
      assertThatThrownBy(() -> Planner.plan(problem, policy, Progress.NONE))
          .isInstanceOf(NoPlanException.class)
          .hasMessageContaining("max segments " + most);
      return;
    }
    Plan plan = Planner.plan(problem, policy, Progress.NONE);

    assertThat(plan.optimum()).isEqualTo(unlimited.optimum());
    assertThat(plan.pathCount()).isBetween(fewest.getAsInt(), fewest.getAsInt() + 1);
    if (onIgp) {
      assertThat(plan.pathLowerBound()).isEqualTo(unlimited.pathLowerBound());
    }
    assertThat(problem.demands()).flatMap(plan::paths).map(RoutedPath::hops).allMatch(isShort);
  }

  @Property(seed = "26", tries = 30)
  void afterAFailureSurvivingTunnelsOrTheIgpCarryEverything(
      @ForAll long seed, @ForAll boolean varies) throws NoPlanException {
    RandomProblem random = RandomProblem.withPlainRates(seed, 6);
    Problem problem = (varies ? random.varyingDemands(8, 4) : random.demands(10)).build();
    Plan plan = Planner.plan(problem, FROM_IGP, Progress.NONE);

    for (Failure failure : Planner.failures(plan, true, Progress.NONE).failures()) {
      Problem rest = Problems.without(problem, failure.links(), List.of());
      List<Channel> up =
          problem.channels().stream().filter(c -> !failure.links().contains(c.link())).toList();
      double[][] loads = new double[up.size()][Math.max(1, problem.matrices().size())];
      for (Demand demand : problem.demands()) {
        List<RoutedPath> left =
            plan.paths(demand).stream()
                .filter(path -> path.hops().stream().allMatch(hop -> up.contains(hop.channel())))
                .toList();
        double[] onIgp = AllRoutes.igpShares(rest, demand.from(), demand.to());
        double[] onTunnels = shares(problem, left);
        for (int c = 0; c < loads.length; c++) {
          double share = left.isEmpty() ? onIgp[c] : onTunnels[up.get(c).index()];
          for (int matrix = 0; matrix < loads[c].length; matrix++) {
            loads[c][matrix] += share * problem.size(demand, matrix);
          }
        }
      }
      for (int c = 0; c < loads.length; c++) {
        assertThat(failure.load(up.get(c)))
            .isCloseTo(Arrays.stream(loads[c]).max().orElseThrow(), within(1e-7));
      }
    }
  }

  @Property(seed = "27", tries = 30)
  void theTradeoffRunsFromTheIgpToTheOptimum(@ForAll long seed, @ForAll boolean varies)
      throws NoPlanException {
    RandomProblem random = RandomProblem.withPlainRates(seed, 6);
    Problem problem = (varies ? random.varyingDemands(8, 4) : random.demands(12)).build();

    List<Plan> points = Planner.tradeoff(problem, FROM_IGP, Progress.NONE).points();

    assertThat(points).anyMatch(plan -> plan.pathCount() == 0);
    assertThat(points).anyMatch(plan -> congestion(plan) <= plan.optimum() * (1 + 1e-6));
    for (Plan one : points) {
      assertThat(points)
          .filteredOn(other -> other != one && other.pathCount() >= one.pathCount())
          .allMatch(other -> other.congestion() < one.congestion());
    }
  }

  private static Problem withoutUnroutable(Problem problem) {
    return Problems.without(
        problem,
        List.of(),
        problem.demands().stream()
            .filter(demand -> AllRoutes.of(problem, demand).isEmpty())
            .toList());
  }

  private static OptionalInt fewestOnIgp(Plan plan, Predicate<List<Hop>> allowed, boolean tunnels) {
    Problem problem = plan.problem();
    return LivePrograms.fewest(
        problem,
        limit(plan),
        demand ->
            AllRoutes.of(problem, demand)
                    .containsAll(AllRoutes.ofIgp(problem, demand.from(), demand.to()))
                ? AllRoutes.igpShares(problem, demand.from(), demand.to())
                : new double[0],
        allowed,
        tunnels);
  }

  private static double limit(Plan plan) {
    return plan.policy().alpha() * plan.optimum() * (1 + 1e-7);
  }

  private static double congestion(Plan plan) {
    return IntStream.range(0, Math.max(1, plan.problem().matrices().size()))
        .mapToDouble(matrix -> congestion(plan, matrix))
        .max()
        .orElseThrow();
  }

  private static double congestion(Plan plan, int matrix) {
    Problem problem = plan.problem();
    double[] loads = new double[problem.channels().size()];
    for (Demand demand : problem.demands()) {
      double[] shares = shares(plan, demand);
      Arrays.setAll(loads, c -> loads[c] + shares[c] * problem.size(demand, matrix));
    }
    return problem.channels().stream()
        .mapToDouble(c -> loads[c.index()] / c.capacity())
        .max()
        .orElseThrow();
  }

  private static double[] shares(Plan plan, Demand demand) {
    return plan.followsIgp(demand)
        ? AllRoutes.igpShares(plan.problem(), demand.from(), demand.to())
        : shares(plan.problem(), plan.paths(demand));
  }

  private static double[] shares(Problem problem, List<RoutedPath> paths) {
    double[] shares = new double[problem.channels().size()];
    double all = paths.stream().mapToDouble(RoutedPath::flow).sum();
    for (RoutedPath path : paths) {
      path.hops().forEach(hop -> shares[hop.channel().index()] += path.flow() / all);
    }
    return shares;
  }
}
