package org.simpol.report;

import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.simpol.report.text.Figures;
import org.simpol.solver.Demand;
import org.simpol.solver.Ending;
import org.simpol.solver.Method;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Start;

/** Words for a network, a policy and an early end, the same wherever they stand. */
public final class Phrases {
  private Phrases() {}

  /** "11 nodes, 14 links, 36 demands, 52 Gbps of traffic". */
  public static String size(Problem problem) {
    double traffic = problem.demands().stream().mapToDouble(Demand::size).sum();
    List<String> parts = new ArrayList<>();
    parts.add(count(problem.nodes().size(), "node"));
    parts.add(count(problem.links().size(), "link"));
    parts.add(count(problem.demands().size(), "demand"));
    if (!problem.matrices().isEmpty()) {
      parts.add(matrices(problem.matrices().size()));
    } else if (traffic > 0) {
      parts.add(
          Figures.rate(problem, traffic) + (problem.hasUnits() ? "" : " units") + " of traffic");
    }
    return String.join(", ", parts);
  }

  /** "2,016 matrices". A problem without any has one all the same. */
  public static String matrices(int count) {
    return count <= 1 ? "1 matrix" : count(count) + " matrices";
  }

  /** A plan's paths are tunnels where other traffic may follow the IGP. */
  public static String pathNoun(Policy policy) {
    return policy.start().kind() == Start.Kind.NONE ? "path" : "tunnel";
  }

  /** "Paths" or "Tunnels". */
  public static String pathsTitle(Policy policy) {
    return policy.start().kind() == Start.Kind.NONE ? "Paths" : "Tunnels";
  }

  /** "minimize congestion, alpha 1.1, beta 0.25": the objective, and what is not a default. */
  public static String policy(Policy policy) {
    List<String> parts = new ArrayList<>();
    parts.add("minimize " + word(policy.objective()));
    if (policy.start().kind() != Start.Kind.NONE) {
      String earlier =
          policy.start().file().map(f -> f.replaceFirst(".*[/\\\\]", "")).orElse("a plan");
      parts.add("start from " + (policy.start().kind() == Start.Kind.IGP ? "igp" : earlier));
    }
    policy.ceiling().ifPresent(ceiling -> parts.add("ceiling " + exactPercent(ceiling)));
    if (policy.alpha() > 1) {
      parts.add("alpha " + exact(policy.alpha()));
    }
    policy.beta().ifPresent(beta -> parts.add("beta " + exact(beta)));
    if (policy.growth() != 0) {
      parts.add("growth " + exactPercent(policy.growth()));
    }
    if (policy.shortestBy() != Policy.DEFAULT.withStart(policy.start()).shortestBy()) {
      parts.add("shortest by " + word(policy.shortestBy()));
    }
    policy.maxStretch().ifPresent(stretch -> parts.add("max stretch " + exact(stretch)));
    policy.maxSegments().ifPresent(segments -> parts.add("max segments " + segments));
    policy.timeLimit().ifPresent(t -> parts.add("time limit " + exact(t.toMillis() / 1e3) + " s"));
    if (policy.method() == Method.PAPER) {
      parts.add("the paper's method");
    }
    return String.join(", ", parts);
  }

  /** "Policy balanced: minimize congestion, alpha 1.1". */
  public static String namedPolicy(Policy policy) {
    boolean named = !policy.name().equals(Policy.DEFAULT.name());
    return "Policy" + (named ? " " + policy.name() : "") + ": " + policy(policy);
  }

  /** The start of a sentence on who stopped a computation early, if anyone did. */
  public static Optional<String> cutShort(Ending ending) {
    return switch (ending) {
      case FINISHED -> Optional.empty();
      case TIME_LIMIT -> Optional.of("The time limit stopped");
      case CANCELLED -> Optional.of("You stopped");
    };
  }

  /** "a, b, c and 4 more". */
  public static String some(List<String> names, int most) {
    int unnamed = names.size() - most;
    return unnamed <= 0
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, most)) + " and " + count(unnamed) + " more";
  }

  /** "50%" or "50.25%": a round share, as in a policy or on an axis. */
  public static String exactPercent(double share) {
    return exact(Math.round(share * 1e5) / 1e3) + "%";
  }

  /** The name of a constant in JSON and CSV: TIME_LIMIT is "time-limit". */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
