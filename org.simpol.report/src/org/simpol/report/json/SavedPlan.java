package org.simpol.report.json;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simpol.report.text.Figures;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Hop;
import org.simpol.solver.Link;
import org.simpol.solver.Method;
import org.simpol.solver.Node;
import org.simpol.solver.Objective;
import org.simpol.solver.PlanClaim;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.RoutedPath;

/**
 * Reads a plan back, a row at a time, and ties its names to those of a problem. Whether the plan is
 * sound is for {@link org.simpol.solver.Planner#verify} to say.
 */
public final class SavedPlan {
  private static final Pattern LINE = Pattern.compile(" at line (\\d+)");
  private static final double SAME = 1e-9;

  private final Problem problem;
  private final JsonReader json;
  private final JsonObject head = new JsonObject();
  private final Map<String, Link> links = new HashMap<>();
  private final Map<String, Demand> unrouted = new HashMap<>();
  private final double[] loads;
  private final double[] prices;
  private final List<List<RoutedPath>> paths;

  private SavedPlan(String text, Problem problem) {
    this.problem = problem;
    json = new JsonReader(new StringReader(text));
    json.setStrictness(Strictness.STRICT);
    problem.links().forEach(link -> links.put(link.name(), link));
    problem.demands().forEach(demand -> unrouted.put(demand.name(), demand));
    loads = new double[problem.channels().size()];
    Arrays.fill(loads, Double.NaN);
    prices = new double[loads.length];
    paths = new ArrayList<>(Collections.nCopies(problem.demands().size(), List.of()));
  }

  /** What the JSON in {@code text} claims about {@code problem}. Unknown fields are passed over. */
  public static PlanClaim read(String text, Problem problem) throws BadPlanException {
    SavedPlan plan = new SavedPlan(text, problem);
    try {
      plan.document();
    } catch (IOException | JsonParseException e) {
      if (e.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
      throw new BadPlanException(plan.line(), "This is not valid JSON, or it is cut short.");
    }
    return plan.claim();
  }

  private void document() throws IOException, BadPlanException {
    expect(JsonToken.BEGIN_OBJECT, "This is not a plan. Save one with 'simpol plan --json'.");
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      switch (name) {
        case "links" -> table(this::channel);
        case "demands" -> table(this::demand);
        case "failures", "points" ->
            throw new BadPlanException(
                0, "This result holds no paths. Save a plan with 'simpol plan --json'.");
        default -> head.add(name, JsonParser.parseReader(json));
      }
      if (name.equals("format") && new Fields(head, this::line).count(name) != Document.FORMAT) {
        throw new BadPlanException(line(), "This version of SimPol reads plans of format 1 only.");
      }
    }
    json.endObject();
    expect(JsonToken.END_DOCUMENT, "There is more text after the plan.");
  }

  private void table(RowReader reader) throws IOException, BadPlanException {
    expect(JsonToken.BEGIN_ARRAY, "Expected a list in brackets here.");
    json.beginArray();
    while (json.hasNext()) {
      reader.read(new Fields(JsonParser.parseReader(json), this::line));
    }
    json.endArray();
  }

  private void channel(Fields row) throws BadPlanException {
    Link link = link(row.text("name"), row);
    for (Channel channel : problem.channels(link)) {
      if (Double.isNaN(loads[channel.index()]) && hasEnds(row, channel.from(), channel.to())) {
        requireSame(row, "capacity", channel.capacity(), "Link '" + link.name() + "'");
        loads[channel.index()] = row.number("load");
        prices[channel.index()] = row.number("price");
        return;
      }
    }
    throw row.fault(
        "Link '" + link.name() + "' is listed twice, or has other ends in the network.");
  }

  private void demand(Fields row) throws BadPlanException {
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
    for (Fields path : row.objects("paths")) {
      routed.add(path(path, demand));
    }
    paths.set(demand.index(), routed);
  }

  private RoutedPath path(Fields row, Demand demand) throws BadPlanException {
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
    return path;
  }

  private PlanClaim claim() throws BadPlanException {
    Fields plan = new Fields(head, () -> 0);
    if (!plan.has("format")) {
      throw plan.fault("This is not a plan. Save one with 'simpol plan --json'.");
    }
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
        policy(plan),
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

  private static Policy policy(Fields plan) throws BadPlanException {
    try {
      Policy policy =
          Policy.DEFAULT
              .withMethod(plan.choice("method", Method.values()))
              .withObjective(plan.choice("objective", Objective.values()))
              .withAlpha(plan.number("alpha"));
      return plan.has("beta") ? policy.withBeta(plan.number("beta")) : policy;
    } catch (IllegalArgumentException e) {
      throw plan.fault("The plan's " + e.getMessage() + ".");
    }
  }

  private Link link(String name, Fields row) throws BadPlanException {
    Link link = links.get(name);
    if (link == null) {
      throw row.fault("The network has no link '" + name + "'. Is this a plan of another one?");
    }
    return link;
  }

  private static boolean hasEnds(Fields row, Node from, Node to) throws BadPlanException {
    return row.text("from").equals(from.name()) && row.text("to").equals(to.name());
  }

  private static void requireSame(Fields row, String field, double actual, String subject)
      throws BadPlanException {
    double claimed = row.number(field);
    if (Math.abs(claimed - actual) > SAME * actual) {
      throw row.fault(
          "%s has %s %s in the plan but %s in the network."
              .formatted(subject, field, Figures.exact(claimed), Figures.exact(actual)));
    }
  }

  private void expect(JsonToken token, String complaint) throws IOException, BadPlanException {
    if (json.peek() != token) {
      throw new BadPlanException(line(), complaint);
    }
  }

  /** The line that the reader has reached, which Gson tells only in its description. */
  private int line() {
    Matcher line = LINE.matcher(json.toString());
    return line.find() ? Integer.parseInt(line.group(1)) : 0;
  }

  private interface RowReader {
    void read(Fields row) throws BadPlanException;
  }
}
