package org.simpol.report.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.simpol.model.files.BadInputException;
import org.simpol.report.Phrases;
import org.simpol.report.text.Figures;
import org.simpol.solver.Channel;
import org.simpol.solver.ClaimDetails;
import org.simpol.solver.Demand;
import org.simpol.solver.Hop;
import org.simpol.solver.Link;
import org.simpol.solver.Node;
import org.simpol.solver.PlanClaim;
import org.simpol.solver.Policy;
import org.simpol.solver.Price;
import org.simpol.solver.Problem;
import org.simpol.solver.RoutedPath;
import org.simpol.solver.SavedRouting;

/**
 * Ties the names in a saved plan to those of a problem. Whether the plan is sound is for {@link
 * org.simpol.solver.Planner#verify} to say.
 */
public final class ClaimReader {
  private static final double SAME = 1e-9;

  private final Problem problem;
  private final List<Channel> listed = new ArrayList<>();
  private final List<JsonFields> matrices = new ArrayList<>();
  private final Map<String, Link> links = new HashMap<>();
  private final Map<String, Demand> unrouted = new HashMap<>();
  private final double[] loads;
  private final double[] prices;
  private final List<List<RoutedPath>> paths;

  /** What a plan claims, and the problem with the plan's growth that it claims this of. */
  public record Claim(Problem problem, PlanClaim plan, ClaimDetails details) {}

  private ClaimReader(Problem problem) {
    this.problem = problem;
    problem.links().forEach(link -> links.put(link.name(), link));
    problem.demands().forEach(demand -> unrouted.put(demand.name(), demand));
    loads = new double[problem.channels().size()];
    Arrays.fill(loads, Double.NaN);
    prices = new double[loads.length];
    paths = new ArrayList<>(Collections.nCopies(problem.demands().size(), List.of()));
  }

  public static Claim read(PlanFile file, Problem stated) throws BadInputException {
    JsonFields head = file.head();
    if (file.isReplay()) {
      throw head.fault(
          "This is a replay, which claims nothing. Verify the plan that was replayed.");
    }
    Policy policy = file.policy();
    ClaimReader reader = new ClaimReader(stated.withGrowth(policy.growth()));
    if (head.has("matrices")) {
      file.scan(Map.of("matrices", reader.matrices::add));
    }
    reader.requireAsManyMatrices(head);
    file.scan(Map.of("links", reader::channel, "demands", reader::demand));
    return new Claim(reader.problem, reader.claim(head, policy), reader.details(head));
  }

  private void channel(JsonFields row) throws BadInputException {
    Link link = link(row.text("name"), row);
    for (Channel channel : problem.channels(link)) {
      if (Double.isNaN(loads[channel.index()]) && hasEnds(row, channel.from(), channel.to())) {
        requireSame(row, "capacity", channel.capacity(), "Link '" + link.name() + "'");
        loads[channel.index()] = row.number("load");
        prices[channel.index()] = row.number("price");
        listed.add(channel);
        return;
      }
    }
    throw row.fault(
        "Link '" + link.name() + "' is listed twice, or has other ends in the network.");
  }

  private void demand(JsonFields row) throws BadInputException {
    String name = row.text("name");
    Demand demand = unrouted.remove(name);
    if (demand == null) {
      throw row.fault("Demand '" + name + "' is listed twice, or is not in the network.");
    }
    if (!hasEnds(row, demand.from(), demand.to())) {
      throw row.fault("Demand '" + name + "' has other ends in the network.");
    }
    requireSame(row, "size", demand.size(), "Demand '" + name + "'");
    List<RoutedPath> routed = new ArrayList<>();
    for (JsonFields path : row.objects("paths")) {
      routed.add(path(path, demand));
    }
    paths.set(demand.index(), routed);
  }

  private RoutedPath path(JsonFields row, Demand demand) throws BadInputException {
    List<Hop> hops = new ArrayList<>();
    Node at = demand.from();
    for (String name : row.texts("links")) {
      Optional<Hop> hop = problem.hop(link(name, row), at);
      if (hop.isEmpty()) {
        throw row.fault(
            "A path of demand '%s' breaks: link '%s' does not leave '%s'."
                .formatted(demand.name(), name, at.name()));
      }
      hops.add(hop.get());
      at = hop.get().to();
    }
    RoutedPath path = new RoutedPath(row.number("flow"), hops);
    if (!row.texts("nodes").equals(path.nodes().stream().map(Node::name).toList())) {
      throw row.fault("In a path of demand '" + demand.name() + "', nodes and links disagree.");
    }
    if (row.has("share") && Math.abs(row.number("share") - path.flow() / demand.size()) > SAME) {
      throw row.fault("In a path of demand '" + demand.name() + "', flow and share disagree.");
    }
    if (row.has("segments") && !PlanFile.segments(row).equals(segments(path))) {
      throw row.fault(
          "In a path of demand '%s', the segments are not those of its route under today's metrics."
              .formatted(demand.name()));
    }
    return path;
  }

  private List<SavedRouting.Step> segments(RoutedPath path) {
    return problem.igp().segments(path.hops()).stream().map(SavedRouting.Step::of).toList();
  }

  private PlanClaim claim(JsonFields plan, Policy policy) throws BadInputException {
    for (Channel channel : problem.channels()) {
      if (Double.isNaN(loads[channel.index()])) {
        throw plan.fault("The plan lacks link '" + channel.link().name() + "'.");
      }
    }
    for (Demand demand : problem.demands()) {
      if (unrouted.containsKey(demand.name())) {
        throw plan.fault("The plan lacks demand '" + demand.name() + "'.");
      }
    }
    return new PlanClaim(
        policy,
        plan.number("optimum"),
        !plan.has("optimumProven") || plan.flag("optimumProven"),
        plan.number("congestion"),
        plan.number("bandwidth"),
        plan.count("pathCount"),
        plan.count("pathLowerBound"),
        Arrays.stream(loads).boxed().toList(),
        Arrays.stream(prices).boxed().toList(),
        paths);
  }

  private void requireAsManyMatrices(JsonFields plan) throws BadInputException {
    if (matrices.size() != problem.matrices().size()) {
      throw plan.fault(
          "The plan is for %s, but the network has %s. Give the same traffic as to 'simpol plan'."
              .formatted(traffic(matrices.size()), traffic(problem.matrices().size())));
    }
  }

  private static String traffic(int matrices) {
    return matrices == 0 ? "plain demands" : Phrases.matrices(matrices);
  }

  private ClaimDetails details(JsonFields plan) throws BadInputException {
    List<Double> congestions = new ArrayList<>();
    List<Price> proof = new ArrayList<>();
    for (JsonFields matrix : matrices) {
      String name = problem.matrices().get(congestions.size());
      if (!matrix.text("name").equals(name)) {
        throw plan.fault(
            "The plan has matrix '%s' where the network has '%s'."
                .formatted(matrix.text("name"), name));
      }
      for (JsonFields price : matrix.objects("prices")) {
        proof.add(price(congestions.size(), price));
      }
      congestions.add(matrix.number("congestion"));
    }
    return new ClaimDetails(
        congestions,
        matrices.isEmpty() ? 0 : plan.number("meanCongestion"),
        proof,
        plan.has("from") ? plan.count("changeCount") : 0,
        plan.has("from") ? plan.count("changeLowerBound") : 0,
        pricesByMatrix(plan, "changePrices"),
        pricesByMatrix(plan, "overloadPrices"));
  }

  private List<Price> pricesByMatrix(JsonFields plan, String name) throws BadInputException {
    List<Price> prices = new ArrayList<>();
    for (JsonFields price : plan.objectsIfAny(name)) {
      prices.add(price(price.count("matrix"), price));
    }
    return prices;
  }

  private Price price(int matrix, JsonFields row) throws BadInputException {
    int link = row.count("link");
    if (link < 0 || link >= listed.size() || matrix < 0 || matrix >= Math.max(1, matrices.size())) {
      throw row.fault("A price is for a link or a matrix that the plan does not list.");
    }
    return new Price(matrix, listed.get(link), row.number("price"));
  }

  private Link link(String name, JsonFields row) throws BadInputException {
    Link link = links.get(name);
    if (link == null) {
      throw row.fault("The network has no link '" + name + "'. Is this a plan of another one?");
    }
    return link;
  }

  private static boolean hasEnds(JsonFields row, Node from, Node to) throws BadInputException {
    return row.text("from").equals(from.name()) && row.text("to").equals(to.name());
  }

  private static void requireSame(JsonFields row, String field, double actual, String subject)
      throws BadInputException {
    double claimed = row.number(field);
    if (Math.abs(claimed - actual) > SAME * actual) {
      throw row.fault(
          "%s has %s %s in the plan but %s in the network."
              .formatted(subject, field, Figures.exact(claimed), Figures.exact(actual)));
    }
  }
}
