package org.simpol.report.json;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.TextFiles;
import org.simpol.solver.Length;
import org.simpol.solver.Method;
import org.simpol.solver.Node;
import org.simpol.solver.Objective;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.SavedRouting;
import org.simpol.solver.Start;

/**
 * The JSON of a plan, of this or an earlier release. Its long tables are read a row at a time, when
 * they are asked for. Unknown fields are passed over.
 */
public final class PlanFile {
  private static final Pattern LINE = Pattern.compile(" at line (\\d+)");
  private static final Set<String> TABLES = Set.of("links", "demands", "start", "matrices");
  private static final String NO_PLAN = "This is not a plan. Save one with 'simpol plan --json'.";
  private static final double SHARE_SLACK = 1e-4;

  private final Path file;
  private final String text;
  private final JsonObject head = new JsonObject();

  /** Takes the rows of a table. */
  interface RowReader {
    void read(JsonFields row) throws BadInputException;
  }

  private PlanFile(Path file) throws BadInputException {
    this.file = file;
    text = TextFiles.read(file);
  }

  /** Reads what a plan says of itself as a whole. */
  public static PlanFile read(Path file) throws BadInputException {
    PlanFile plan = new PlanFile(file);
    if (plan.text.chars().dropWhile(Character::isWhitespace).findFirst().orElse('{') != '{') {
      throw new BadInputException(file, 0, NO_PLAN);
    }
    plan.scan(Map.of());
    if (!plan.head().has("format") || !plan.head.has("demands")) {
      throw new BadInputException(file, 0, NO_PLAN);
    }
    return plan;
  }

  /** The plan's paths by their names. */
  public SavedRouting routing() throws BadInputException {
    return routing("demands", head().has("from"));
  }

  /**
   * The same, to lay on a network.
   *
   * @throws BadInputException if the plan's traffic has no end in that network
   */
  public SavedRouting routingOn(Problem problem) throws BadInputException {
    SavedRouting saved = routing();
    Set<String> nodes = problem.nodes().stream().map(Node::name).collect(Collectors.toSet());
    if (!saved.demands().isEmpty()
        && saved.demands().stream()
            .noneMatch(entry -> nodes.contains(entry.from()) || nodes.contains(entry.to()))) {
      throw new BadInputException(
          file,
          0,
          "No demand of this plan starts or ends at a node of the network: it has no '%s', for one. Is this a plan of another one?"
              .formatted(saved.demands().get(0).from()));
    }
    return saved;
  }

  /** The policy that it was made under, with the routing that it started from. */
  public Policy policy() throws BadInputException {
    JsonFields plan = head();
    try {
      Policy policy =
          Policy.DEFAULT
              .withMethod(plan.choice("method", Method.values()))
              .withObjective(plan.choice("objective", Objective.values()))
              .withAlpha(plan.number("alpha"))
              .withGrowth(plan.has("growth") ? plan.number("growth") : 0)
              .withStart(start());
      policy = plan.has("beta") ? policy.withBeta(plan.number("beta")) : policy;
      policy = plan.has("ceiling") ? policy.withCeiling(plan.number("ceiling")) : policy;
      policy = plan.has("maxStretch") ? policy.withMaxStretch(plan.number("maxStretch")) : policy;
      policy = plan.has("maxSegments") ? policy.withMaxSegments(plan.count("maxSegments")) : policy;
      return plan.has("shortestBy")
          ? policy.withShortestBy(plan.choice("shortestBy", Length.values()))
          : policy;
    } catch (IllegalArgumentException e) {
      throw plan.fault("In the plan, " + e.getMessage() + ".");
    }
  }

  /** The congestion that it was saved with. */
  public double congestion() throws BadInputException {
    return head().number("congestion");
  }

  /** The congestion that its policy allows: the ceiling, or α times the optimum. */
  public OptionalDouble congestionLimit() throws BadInputException {
    JsonFields plan = head();
    if (plan.has("ceiling")) {
      return OptionalDouble.of(plan.number("ceiling"));
    }
    return switch (plan.choice("objective", Objective.values())) {
      case CONGESTION ->
          isReplay()
              ? OptionalDouble.empty()
              : OptionalDouble.of(plan.number("alpha") * plan.number("optimum"));
      case BANDWIDTH -> OptionalDouble.empty();
    };
  }

  /** Whether {@code simpol replay} wrote it, so that it keeps to no limit. */
  public boolean isReplay() throws BadInputException {
    return head().has("replay") && head().flag("replay");
  }

  /** The fields beside the long tables. */
  JsonFields head() throws BadInputException {
    return new JsonFields(head, file, () -> 0);
  }

  /** Passes over the text once, and hands the rows of these tables to their readers. */
  void scan(Map<String, RowReader> readers) throws BadInputException {
    JsonReader json = new JsonReader(new StringReader(text));
    json.setStrictness(Strictness.STRICT);
    try {

      json.beginObject();
      while (json.hasNext()) {
        String name = json.nextName();
        if (Set.of("failures", "points", "upgrades").contains(name)) {
          throw new BadInputException(
              file, 0, "This result holds no paths. Save a plan with 'simpol plan --json'.");
        }
        if (TABLES.contains(name)) {
          table(json, readers.get(name));
          head.addProperty(name, true);
        } else {
          head.add(name, JsonParser.parseReader(json));
        }
        if (name.equals("format") && head().count(name) != JsonDocument.FORMAT) {
          throw new BadInputException(
              file, line(json), "This version of SimPol reads plans of format 1 only.");
        }
      }
      json.endObject();
      expect(json, JsonToken.END_DOCUMENT, "There is more text after the plan.");
    } catch (IOException | JsonParseException e) {
      if (e.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
      throw new BadInputException(file, line(json), "This is not valid JSON, or it is cut short.");
    }
  }

  private void table(JsonReader json, @Nullable RowReader reader)
      throws IOException, BadInputException {
    expect(json, JsonToken.BEGIN_ARRAY, "Expected a list in brackets here.");
    if (reader == null) {
      json.skipValue();
      return;
    }
    json.beginArray();
    while (json.hasNext()) {
      reader.read(new JsonFields(JsonParser.parseReader(json), file, () -> line(json)));
    }
    json.endArray();
  }

  private Start start() throws BadInputException {
    JsonFields plan = head();
    return switch (plan.has("from") ? plan.choice("from", Start.Kind.values()) : Start.Kind.NONE) {
      case NONE -> Start.NONE;
      case IGP -> Start.IGP;
      case PLAN -> Start.of(routing("start", plan.flag("startUsesIgp")));
    };
  }

  private SavedRouting routing(String table, boolean usesIgp) throws BadInputException {
    List<SavedRouting.Entry> entries = new ArrayList<>();
    Set<String> names = new HashSet<>();
    scan(
        Map.of(
            table,
            row -> {
              if (!names.add(row.text("name"))) {
                throw row.fault("Demand '" + row.text("name") + "' is listed twice.");
              }
              entries.add(entry(row));
            }));
    return new SavedRouting(entries, usesIgp);
  }

  private static SavedRouting.Entry entry(JsonFields demand) throws BadInputException {
    List<SavedRouting.Route> routes = new ArrayList<>();
    for (JsonFields path : demand.objects("paths")) {
      double share =
          path.has("share") ? path.number("share") : path.number("flow") / demand.number("size");
      routes.add(new SavedRouting.Route(share, path.texts("links"), segments(path)));
    }
    double sum = routes.stream().mapToDouble(SavedRouting.Route::share).sum();
    boolean empty = routes.stream().anyMatch(r -> !(r.share() > 0) || r.links().isEmpty());
    if (empty || (!routes.isEmpty() && Math.abs(sum - 1) > SHARE_SLACK)) {
      throw demand.fault(
          "The paths of demand '%s' need links, and shares above 0 that add up to 1."
              .formatted(demand.text("name")));
    }
    return new SavedRouting.Entry(
        demand.text("name"), demand.text("from"), demand.text("to"), routes);
  }

  /** The segment list of a path; empty in the plans of the first release. */
  static List<SavedRouting.Step> segments(JsonFields path) throws BadInputException {
    List<SavedRouting.Step> segments = new ArrayList<>();
    for (JsonFields step : path.objectsIfAny("segments")) {
      segments.add(
          step.has("link")
              ? new SavedRouting.Step(step.text("from"), Optional.of(step.text("link")))
              : new SavedRouting.Step(step.text("node"), Optional.empty()));
    }
    return segments;
  }

  private void expect(JsonReader json, JsonToken token, String complaint)
      throws IOException, BadInputException {
    if (json.peek() != token) {
      throw new BadInputException(file, line(json), complaint);
    }
  }

  /** The line that the reader has reached, which Gson tells only in its description. */
  private static int line(JsonReader json) {
    Matcher line = LINE.matcher(json.toString());
    return line.find() ? Integer.parseInt(line.group(1)) : 0;
  }
}
