package org.simpol.report.export;

import static java.util.stream.Collectors.toSet;
import static org.simpol.model.files.Message.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.simpol.io.export.Configuration;
import org.simpol.io.export.ExportException;
import org.simpol.io.export.Lab;
import org.simpol.io.export.RouterFiles;
import org.simpol.io.export.SrPolicy;
import org.simpol.io.export.Target;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.report.Phrases;
import org.simpol.report.Report;
import org.simpol.report.export.Policies.Tunnelled;
import org.simpol.report.json.PlanFile;
import org.simpol.solver.Demand;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Progress;
import org.simpol.solver.SavedRouting;
import org.simpol.solver.SavedRouting.Entry;
import org.simpol.solver.SavedRouting.Route;
import org.simpol.solver.compile.ProblemCompiler;

/** Writes a plan as routers' configuration or as a lab. It contacts no router. */
public final class Export {
  /** A load may be this much above a limit, as in the solver's own checks. */
  static final double TOLERANCE = 1 + 1e-6;

  private static final int NAMED = 8;

  private final ValidNetwork network;
  private final Plan plan;
  private final double limit;
  private final Optional<SavedRouting> installed;
  private final List<String> doubts;

  private Export(
      ValidNetwork network,
      Plan plan,
      double limit,
      Optional<SavedRouting> installed,
      List<String> doubts) {
    this.network = network;
    this.plan = plan;
    this.limit = limit;
    this.installed = installed;
    this.doubts = doubts;
  }

  /** The export of a plan that was just made for a network. */
  public static Export of(ValidNetwork network, Plan plan) {
    Policy policy = plan.policy();
    double limit =
        switch (policy.objective()) {
          case CONGESTION -> policy.ceiling().orElse(policy.alpha() * plan.optimum());
          case BANDWIDTH -> 1;
        };
    return new Export(network, plan, limit, policy.start().routing(), List.of());
  }

  /**
   * The export of a saved plan, with the loads that it gives under the network's traffic.
   *
   * @throws BadInputException if a tunnel of the plan does not fit the network
   */
  public static Export read(ValidNetwork network, Path planJson, Progress progress)
      throws BadInputException, NoPlanException {
    PlanFile file = PlanFile.read(planJson);
    if (file.isReplay()) {
      throw new BadInputException(
          planJson, 0, "This is a replay, which changes nothing. Export the plan that it replays.");
    }
    SavedRouting saved = file.routing();
    Policy policy = file.policy();
    Plan plan =
        Planner.replay(
            ProblemCompiler.compile(network),
            saved,
            Policy.DEFAULT.withGrowth(policy.growth()),
            progress);
    Map<List<Object>, Integer> laid = new HashMap<>();
    SavedRouting today = SavedRouting.of(plan);
    today.demands().forEach(entry -> laid.merge(routes(entry), 1, Integer::sum));
    List<String> misfits =
        saved.demands().stream()
            .filter(
                entry ->
                    !entry.paths().isEmpty() && laid.merge(routes(entry), -1, Integer::sum) < 0)
            .map(entry -> quote(entry.name()))
            .toList();
    if (!misfits.isEmpty()) {
      throw new BadInputException(
          planJson,
          0,
          "The tunnels of %s do not fit this network and traffic. Give the files and flags that the plan was made with, or plan again with --from."
              .formatted(Phrases.some(misfits, NAMED)));
    }
    List<String> doubts = PlanDrift.of(file, policy, saved, plan, today);
    return new Export(
        network, plan, file.congestionLimit().orElse(1), policy.start().routing(), doubts);
  }

  private static List<Object> routes(Entry entry) {
    return List.of(
        entry.from(), entry.to(), entry.paths().stream().map(Route::links).collect(toSet()));
  }

  /** This export for routers that have no policies yet, even if the plan started from another. */
  public Export whole() {
    return new Export(network, plan, limit, Optional.empty(), doubts);
  }

  /**
   * Writes the files into a folder: for a plan that started from another, only the changes.
   *
   * @throws BadInputException with every address and label that the target needs and the network
   *     lacks; nothing is written then
   */
  public Report write(Target target, Path folder) throws BadInputException, IOException {
    Run run = new Run(target == Target.LAB ? Optional.empty() : installed);
    try {
      Configuration files = target == Target.LAB ? run.lab() : run.routers(target);
      List<String> leftOver = files.save(folder);
      return new ExportReport(target, files, folder)
          .of(plan, run.weights.congestion(), limit, run.assumptions, run.warnings, leftOver);
    } catch (ExportException e) {
      throw new BadInputException(network.files().get(0), 0, String.valueOf(e.getMessage()));
    }
  }

  /** Finds what differs from the routers' policies, and weights for it. */
  private final class Run {
    private final Policies policies = Policies.of(network, plan.problem());
    private final List<Tunnelled> wanted = new ArrayList<>();
    private final Map<List<Object>, Tunnelled> outdated = new LinkedHashMap<>();
    private final List<String> assumptions = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>(doubts);
    private final WholeWeights weights;

    Run(Optional<SavedRouting> before) {
      before.ifPresent(old -> Policies.tunnelled(old).forEach(t -> outdated.put(t.key(), t)));
      SavedRouting routing = SavedRouting.of(plan);
      warnOfColours(routing);
      int keptSplit = 0;
      List<String> respelled = new ArrayList<>();
      for (Tunnelled demand : Policies.tunnelled(routing)) {
        Tunnelled old = outdated.get(demand.key());
        if (old != null && policies.areAlike(old, demand)) {
          outdated.remove(demand.key());
          keptSplit += demand.shares().length > 1 ? 1 : 0;
        } else {
          wanted.add(demand);
          if (old != null && Policies.haveSameRoutes(old, demand)) {
            respelled.add(quote(demand.entry().name()));
          }
        }
      }
      if (!respelled.isEmpty()) {
        assumptions.add(
            "These demands keep their routes, so the plan lists no change, but today's metrics and links give them other segments: %s."
                .formatted(Phrases.some(respelled, NAMED)));
      }
      if (keptSplit > 0) {
        assumptions.add(
            "Split demands that do not change (%s) keep their weights. They count at their planned shares, from which those may differ by 2%% of the demand."
                .formatted(keptSplit));
      }
      List<Demand> demands = wanted.stream().map(this::demand).toList();
      weights = new WholeWeights(plan, demands, Math.max(limit * TOLERANCE, plan.congestion()));
    }

    /** A demand that is left with its old colour would enter another's policy, or none. */
    private void warnOfColours(SavedRouting routing) {
      Map<String, Tunnelled> before = new HashMap<>();
      outdated.values().forEach(old -> before.put(old.entry().name(), old));
      Set<List<Object>> inUse =
          Policies.tunnelled(routing).stream().map(Tunnelled::key).collect(toSet());
      for (Tunnelled demand : Policies.coloured(routing)) {
        Tunnelled old = before.get(demand.entry().name());
        if (old == null || old.colour() == demand.colour()) {
          continue;
        }
        String name = quote(demand.entry().name());
        if (!demand.entry().paths().isEmpty()) {
          warnings.add(
              "The colour of %s changes from %s to %s. Change its steering with it."
                  .formatted(name, old.colour(), demand.colour()));
        } else if (inUse.contains(old.key())) {
          warnings.add(
              "%s goes back to the IGP, and another demand takes its colour %s. Remove its steering."
                  .formatted(name, old.colour()));
        }
      }
    }

    Configuration routers(Target target) throws ExportException {
      List<SrPolicy> before = new ArrayList<>();
      for (Tunnelled old : outdated.values()) {
        boolean hasHead = policies.hasNode(old.entry().from());
        if (hasHead && (target.removesByName() || policies.hasNode(old.entry().to()))) {
          before.add(policies.policy(old, WholeWeights.nearest(old.shares())));
        } else {
          warnings.add(
              "No file removes the policy of %s: its %s is no longer in the network."
                  .formatted(quote(old.entry().name()), hasHead ? "end point" : "head end"));
        }
      }
      for (SrPolicy policy : before) {
        if (!policy.isComplete()) {
          warnings.add(
              "The undo cannot bring back the policy of %s: a node or link that it named is gone."
                  .formatted(quote(policy.demand())));
        }
      }
      if (before.stream().anyMatch(policy -> policy.isComplete() && policy.tunnels().size() > 1)) {
        assumptions.add(
            "The undo restores split demands by their planned shares, so its weights may differ from"
                + " those that the routers have now.");
      }
      if (plan.problem().links().stream().allMatch(link -> link.metric() == 1)) {
        assumptions.add(
            "All links have the same metric. Node segments follow the planned routes only if that"
                + " is so on the routers.");
      }
      List<SrPolicy> after = wanted.stream().map(t -> policies.policy(t, weights(t))).toList();
      return RouterFiles.of(target, network.name(), before, after);
    }

    Configuration lab() throws ExportException {
      int matrix = weights.worstMatrix();
      if (plan.problem().matrices().size() > 1) {
        assumptions.add(
            "The lab sends the traffic of the worst matrix, %s."
                .formatted(quote(plan.problem().matrices().get(matrix))));
      }
      Lab lab = new Lab(network.name());
      Policies own = LabPlan.fill(lab, network, plan.problem(), weights, matrix);
      wanted.forEach(demand -> lab.addPolicy(demand.index(), own.policy(demand, weights(demand))));
      return lab.configuration();
    }

    private Demand demand(Tunnelled demand) {
      return plan.problem().demands().get(demand.index());
    }

    private int[] weights(Tunnelled demand) {
      return weights.of(demand(demand));
    }
  }
}
