package org.simpol.report.text;

import static java.util.Comparator.comparingDouble;
import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;

import java.util.ArrayList;
import java.util.List;
import org.simpol.solver.Failure;
import org.simpol.solver.FailureReport;

/** What there is to say about a sweep over failures, the same in every report. */
public final class FailureSummary {
  private FailureSummary() {}

  /** "link north", "risk conduit-7" or "node Denver". */
  public static String name(Failure failure) {
    return kind(failure.kind()) + " " + failure.name();
  }

  /** "14 links, 2 risk groups, one at a time". */
  public static String tried(FailureReport report) {
    List<String> kinds = new ArrayList<>();
    for (Failure.Kind kind : Failure.Kind.values()) {
      long tried = report.failures().stream().filter(failure -> failure.kind() == kind).count();
      if (tried > 0) {
        kinds.add(count(tried, kind == Failure.Kind.RISK_GROUP ? "risk group" : kind(kind)));
      }
    }
    return kinds.isEmpty() ? "none" : String.join(", ", kinds) + ", one at a time";
  }

  /** How many failures leave a demand without any route. */
  public static String cutOff(FailureReport report) {
    long cutting = report.failures().stream().filter(f -> !f.disconnected().isEmpty()).count();
    return cutting == 0
        ? "nothing; every demand keeps a route"
        : "some demands, by " + count(cutting, "failure");
  }

  /** How many broken paths find no room, over all failures. */
  public static String atOnce(FailureReport report) {
    long broken = report.failures().stream().mapToLong(Failure::brokenPaths).sum();
    long stuck = report.failures().stream().mapToLong(Failure::rerouteFailures).sum();
    return "%s among %s"
        .formatted(
            stuck == 0 ? "no reroute failures" : count(stuck, "reroute failure"),
            count(broken, "broken path"));
  }

  /** The worst congestion that re-planning leaves, and its cause. */
  public static String replanned(FailureReport report) {
    return report.failures().stream()
        .max(comparingDouble(failure -> (float) failure.optimum()))
        .map(worst -> "congestion up to " + percent(worst.optimum()) + ", without " + name(worst))
        .orElse("nothing");
  }

  /** Whole sentences on what the planner must not overlook. */
  public static List<String> warnings(FailureReport report) {
    List<String> warnings = new ArrayList<>(Summary.warnings(report.plan()));
    String done = count(report.failures().size()) + " of " + count(report.total(), "failure");
    Summary.cutShort(report.ending())
        .ifPresent(cause -> warnings.add(cause + " the sweep after " + done + "."));
    return warnings;
  }

  private static String kind(Failure.Kind kind) {
    return switch (kind) {
      case LINK -> "link";
      case RISK_GROUP -> "risk";
      case NODE -> "node";
    };
  }
}
