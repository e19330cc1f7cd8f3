package org.simpol.report.diagram;

import static org.simpol.report.text.Figures.percent;
import static org.simpol.report.text.Figures.rate;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.simpol.report.Caption;
import org.simpol.report.MapState;
import org.simpol.report.Phrases;
import org.simpol.report.RouteNames;
import org.simpol.solver.Channel;
import org.simpol.solver.Plan;

/** What a picture says of the load on each link in a state. */
public final class LinkLoads {
  private static final int NAMED_BOTTLENECKS = 3;

  private final MapState state;
  private final Optional<MapState> before;

  /** The plan, if some of its traffic follows the IGP. */
  private final Optional<Plan> live;

  public LinkLoads(MapState state) {
    this.state = state;
    before = LoadsBefore.of(state);
    live =
        state
            .routing()
            .filter(plan -> plan.problem().channels().stream().anyMatch(c -> plan.igpLoad(c) > 0));
  }

  /** Whether tunnels load a channel in a network that otherwise follows the IGP. */
  public boolean hasTunnels(Channel channel) {
    return live.filter(
            plan -> plan.load(channel) - plan.igpLoad(channel) > 1e-9 * channel.capacity())
        .isPresent();
  }

  /** "76.0%", or "120.0% → 76.0%" where the plan changes it. Empty while there is no load. */
  public String tag(Channel channel) {
    String now = percent(state.utilization(channel));
    String was = before.map(start -> percent(start.utilization(channel))).orElse(now);
    return Double.isNaN(state.load(channel)) ? "" : was.equals(now) ? now : was + " → " + now;
  }

  /** A channel's load in words, with its parts and what it was before. */
  public Caption caption(Channel channel) {
    double load = state.load(channel);
    Caption plain = Caption.of(state.problem(), channel, load);
    if (Double.isNaN(load)) {
      String capacity = rate(state.problem(), channel.capacity());
      return new Caption(plain.title(), RouteNames.direction(channel) + ": capacity " + capacity);
    }
    String parts =
        live.map(plan -> plan.igpLoad(channel))
            .map(
                igp ->
                    hasTunnels(channel)
                        ? "; IGP %s, tunnels %s"
                            .formatted(
                                rate(state.problem(), igp), rate(state.problem(), load - igp))
                        : "; no tunnels")
            .orElse("");
    String was = before.map(start -> "; before " + percent(start.utilization(channel))).orElse("");
    return new Caption(plain.title(), plain.detail() + parts + was);
  }

  /** "Bottleneck: A → B, C → D", or nothing. */
  public String bottleneck() {
    List<Channel> channels = Layout.byWeight(state);
    List<String> ends = channels.stream().map(RouteNames::direction).toList();
    List<String> names =
        Set.copyOf(ends).size() == ends.size()
            ? ends
            : channels.stream().map(new RouteNames(state.problem())::channel).toList();
    return names.isEmpty() ? "" : "Bottleneck: " + Phrases.some(names, NAMED_BOTTLENECKS);
  }
}
