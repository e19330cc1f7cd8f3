package org.simpol.solver.internal.start;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.simpol.solver.Demand;
import org.simpol.solver.Hop;
import org.simpol.solver.Link;
import org.simpol.solver.Node;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.SavedRouting;
import org.simpol.solver.internal.graph.Instance;
import org.simpol.solver.internal.graph.PathFlow;
import org.simpol.solver.internal.graph.Routing;
import org.simpol.solver.internal.graph.RuleCheck;
import org.simpol.solver.internal.graph.StartRouting;
import org.simpol.solver.internal.graph.Words;

/**
 * What a policy's start leaves to today's network: its routing, and what of it no longer fits.
 * Where a tunnel has lost a link, the demand's other tunnels share its traffic, as in a router.
 */
public final class Inheritance {
  private static final int MOST_NAMES = 5;

  private final Instance instance;
  private final Problem problem;
  private final Routing routing;
  private final BitSet mustChange = new BitSet();
  private final BitSet mayUseIgp = new BitSet();
  private final SavedRouting.@Nullable Entry[] matches;
  private final List<SavedRouting.Entry> gone = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private Inheritance(Instance instance) {
    this.instance = instance;
    problem = instance.problem;
    routing = new Routing(instance.demandCount);
    matches = new SavedRouting.Entry[instance.demandCount];
  }

  /** That of a policy which has a start, and has read it if it is in a file. */
  public static Inheritance of(Instance instance, Policy policy) {
    Inheritance inheritance = new Inheritance(instance);
    Optional<SavedRouting> saved = policy.start().routing();
    saved.ifPresent(inheritance::match);
    saved.ifPresent(unused -> inheritance.layPaths());
    inheritance.checkRules(policy, saved.map(SavedRouting::usesIgp).orElse(true));
    return inheritance;
  }

  /** The routing to start from. */
  public StartRouting start() {
    return new StartRouting(instance, routing, mustChange, mayUseIgp);
  }

  /** What no longer fits, each a sentence. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  /** A demand as it was saved, or without paths if it was not. */
  SavedRouting.Entry before(Demand demand) {
    SavedRouting.Entry match = matches[demand.index()];
    return match != null
        ? match
        : new SavedRouting.Entry(
            demand.name(), demand.from().name(), demand.to().name(), List.of());
  }

  /** The saved demands that had paths and are no more. */
  List<SavedRouting.Entry> gone() {
    return gone;
  }

  private void match(SavedRouting saved) {
    Map<String, Demand> byName = new HashMap<>();
    problem.demands().forEach(demand -> byName.putIfAbsent(demand.name(), demand));
    Map<List<String>, Deque<SavedRouting.Entry>> unmatched = new LinkedHashMap<>();
    for (SavedRouting.Entry entry : saved.demands()) {
      Demand demand = byName.get(entry.name());
      List<String> ends = List.of(entry.from(), entry.to());
      if (demand != null && matches[demand.index()] == null && ends.equals(endsOf(demand))) {
        matches[demand.index()] = entry;
      } else {
        unmatched.computeIfAbsent(ends, unused -> new ArrayDeque<>(1)).add(entry);
      }
    }
    List<String> renamed = new ArrayList<>();
    List<String> added = new ArrayList<>();
    for (Demand demand : problem.demands()) {
      if (matches[demand.index()] == null) {
        Deque<SavedRouting.Entry> alike = unmatched.get(endsOf(demand));
        matches[demand.index()] = alike == null ? null : alike.poll();
        (matches[demand.index()] == null ? added : renamed).add(demand.name());
      }
    }
    unmatched.values().stream()
        .flatMap(Deque::stream)
        .filter(entry -> !entry.paths().isEmpty())
        .forEach(gone::add);
    Set<String> nodes = problem.nodes().stream().map(Node::name).collect(Collectors.toSet());
    note(
        "Nodes of the earlier plan that are gone, or have another name",
        unmatched.keySet().stream()
            .flatMap(List::stream)
            .filter(node -> !nodes.contains(node))
            .distinct()
            .toList());
    note("Demands that the earlier plan has under another name, matched by their ends", renamed);
    note("Demands that the earlier plan lacks, which start on the IGP", added);
    note(
        "Demands that are gone, whose tunnels can be removed",
        gone.stream().map(SavedRouting.Entry::name).toList());
  }

  private static List<String> endsOf(Demand demand) {
    return List.of(demand.from().name(), demand.to().name());
  }

  private void layPaths() {
    Map<String, Link> links = new HashMap<>();
    problem.links().forEach(link -> links.putIfAbsent(link.name(), link));
    Set<String> missing = new LinkedHashSet<>();
    List<String> broken = new ArrayList<>();
    Set<String> astray = new LinkedHashSet<>();
    for (Demand demand : problem.demands()) {
      List<SavedRouting.Route> saved = before(demand).paths();
      List<PathFlow> surviving = new ArrayList<>(saved.size());
      for (SavedRouting.Route path : saved) {
        int[] route = follow(demand, path, links, missing);
        if (route != null && path.share() > 0) {
          surviving.add(new PathFlow(route, path.share()));
          if (!path.segments().isEmpty()
              && !SavedSegments.force(
                  path.segments(),
                  Arrays.stream(route).mapToObj(problem.hops()::get).toList(),
                  problem.igp())) {
            astray.add(demand.name());
          }
        }
      }
      if (!surviving.isEmpty()) {
        routing.setScaled(demand.index(), surviving, demand.size());
      }
      if (surviving.size() < saved.size()) {
        mustChange.set(demand.index());
        broken.add(demand.name());
      }
    }
    note("Links of the earlier plan that are gone, or have other ends", List.copyOf(missing));
    note("Demands with a tunnel that no longer fits the network", broken);
    note(
        "Demands whose saved segments no longer force their tunnels' routes, which the figures assume",
        List.copyOf(astray));
  }

  private int @Nullable [] follow(
      Demand demand, SavedRouting.Route path, Map<String, Link> links, Set<String> missing) {
    int[] route = new int[path.links().size()];
    Node at = demand.from();
    for (int i = 0; i < route.length; i++) {
      Link link = links.get(path.links().get(i));
      Optional<Hop> hop = link == null ? Optional.empty() : problem.hop(link, at);
      if (hop.isEmpty()) {
        missing.add(path.links().get(i));
        return null;
      }
      route[i] = hop.get().index();
      at = hop.get().to();
    }
    return at.equals(demand.to()) ? route : null;
  }

  private void checkRules(Policy policy, boolean usesIgp) {
    RuleCheck check = new RuleCheck(instance, policy);
    List<String> onIgp = new ArrayList<>();
    List<String> inTunnels = new ArrayList<>();
    for (Demand demand : problem.demands()) {
      int index = demand.index();
      PathFlow[] paths = routing.of(index);
      boolean isOpen = usesIgp || before(demand).paths().isEmpty();
      mayUseIgp.set(index, isOpen && check.igpFaultOf(index) == null);
      boolean obeys = paths.length > 0 || mayUseIgp.get(index);
      for (PathFlow path : paths) {
        obeys &= check.faultOf(index, path.route(), path.flow()) == null;
      }
      if (!obeys && !mustChange.get(index)) {
        mustChange.set(index);
        (paths.length == 0 ? onIgp : inTunnels).add(demand.name());
      }
    }
    note("Demands whose IGP routes break their rules", onIgp);
    note("Demands whose earlier tunnels break their rules or the policy", inTunnels);
  }

  private void note(String subject, List<String> names) {
    if (!names.isEmpty()) {
      notes.add(subject + ": " + Words.some(names, MOST_NAMES) + ".");
    }
  }
}
