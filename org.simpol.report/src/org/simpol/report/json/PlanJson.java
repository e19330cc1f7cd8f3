package org.simpol.report.json;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simpol.report.Phrases;
import org.simpol.solver.Baseline;
import org.simpol.solver.Changes;
import org.simpol.solver.Channel;
import org.simpol.solver.CongestionSeries;
import org.simpol.solver.Demand;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.Price;
import org.simpol.solver.SavedRouting;
import org.simpol.solver.Timeline;

/** Writes a plan with its proof. Fields may be added to format 1, but never renamed or removed. */
public final class PlanJson {
  private final Plan plan;
  private final JsonDocument json;

  private PlanJson(Plan plan, Writer out) throws IOException {
    this.plan = plan;
    json = new JsonDocument(plan, out);
  }

  /**
   * Writes a plan or a replay.
   *
   * @param overTime with matrices, the plan's congestion and that of other ways to route
   * @param readSeconds the time that reading its file took
   */
  public static void write(
      Plan plan,
      List<Baseline> baselines,
      List<CongestionSeries> overTime,
      double readSeconds,
      Writer out)
      throws IOException {
    new PlanJson(plan, out).write(baselines, overTime, readSeconds);
  }

  private void write(List<Baseline> baselines, List<CongestionSeries> overTime, double readSeconds)
      throws IOException {
    json.figures(plan);
    json.field(
        "ending", plan.hasNumericalFailure() ? "numerical-failure" : Phrases.word(plan.ending()));
    json.field("replay", plan.isReplay());
    json.table(
        "steps",
        plan.steps(),
        step -> {
          json.field("name", step.name());
          json.field("pathCount", step.pathCount());
        });
    json.baselines(baselines);
    if (plan.timeline().isPresent()) {
      matrices(plan.timeline().get(), overTime);
    }
    if (plan.changes().isPresent()) {
      changes(plan.changes().get());
    }
    json.table("links", plan.problem().channels(), this::channel);
    json.table("demands", plan.problem().demands(), this::demand);
    if (plan.policy().start().routing().isPresent()) {
      start(plan.policy().start().routing().get());
    }
    json.object(
        "seconds",
        plan,
        timed -> {
          json.field("read", readSeconds);
          json.field("optimum", timed.optimumSeconds());
          json.field("paths", timed.pathSeconds());
        });
    json.end();
  }

  private void matrices(Timeline timeline, List<CongestionSeries> overTime) throws IOException {
    List<String> names = plan.problem().matrices();
    json.field("meanLowerBound", timeline.meanLowerBound());
    json.names("decidingMatrices", timeline.decidingMatrices(), names::get);
    json.table(
        "overTime",
        overTime,
        series -> {
          json.field("name", series.kind());
          json.field("worst", series.worst());
          json.field("percentile95", series.percentile95());
          json.field("mean", series.mean());
        });
    Map<Integer, List<Price>> prices =
        timeline.prices().stream().collect(Collectors.groupingBy(Price::matrix));
    List<Double> own = timeline.congestion().values();
    json.table(
        "matrices",
        IntStream.range(0, names.size()).boxed().toList(),
        matrix -> {
          json.field("name", names.get(matrix));
          json.field("congestion", own.get(matrix));
          for (CongestionSeries series : overTime) {
            if (series.kind() != CongestionSeries.Kind.PLAN) {
              json.field(Phrases.word(series.kind()), series.values().get(matrix));
            }
          }
          if (!plan.isReplay()) {
            json.table("prices", prices.getOrDefault(matrix, List.of()), this::price);
          }
        });
  }

  private void changes(Changes changes) throws IOException {
    json.field("congestionBefore", changes.congestionBefore());
    json.names("noLongerFits", changes.notes(), note -> note);
    json.table(
        "changes",
        changes.list(),
        change -> {
          ends(change.before().name(), change.before().from(), change.before().to());
          json.field("kind", change.kind());
        });
    pricesByMatrix("changePrices", changes.prices());
    pricesByMatrix("overloadPrices", changes.overloadPrices());
  }

  private void pricesByMatrix(String name, List<Price> prices) throws IOException {
    json.table(
        name,
        prices,
        price -> {
          json.field("matrix", price.matrix());
          price(price);
        });
  }

  private void price(Price price) throws IOException {
    json.field("link", price.channel().index());
    json.field("price", price.value());
  }

  private void channel(Channel channel) throws IOException {
    json.channel(channel);
    json.field("load", plan.load(channel));
    json.field("price", plan.price(channel));
    if (plan.changes().isPresent()) {
      json.field("igpLoad", plan.igpLoad(channel));
      json.field("loadBefore", plan.changes().get().loadBefore(channel));
    }
  }

  private void demand(Demand demand) throws IOException {
    ends(demand.name(), demand.from().name(), demand.to().name());
    json.field("size", demand.size());
    json.table(
        "paths",
        plan.paths(demand),
        path -> {
          json.field("flow", path.flow());
          json.names("nodes", path.nodes(), Node::name);
          json.names("links", path.hops(), hop -> hop.link().name());
          json.field("share", path.flow() / demand.size());
          segments(plan.segments(path).stream().map(SavedRouting.Step::of).toList());
        });
  }

  /** A demand on the IGP is left out, unless it could be taken for one with paths. */
  private void start(SavedRouting start) throws IOException {
    Set<List<String>> tunnelled = new HashSet<>();
    start.demands().stream()
        .filter(entry -> !entry.paths().isEmpty())
        .forEach(entry -> tunnelled.add(List.of(entry.from(), entry.to())));
    json.field("startUsesIgp", start.usesIgp());
    json.table(
        "start",
        start.demands().stream()
            .filter(e -> tunnelled.contains(List.of(e.from(), e.to())))
            .toList(),
        entry -> {
          ends(entry.name(), entry.from(), entry.to());
          json.table(
              "paths",
              entry.paths(),
              route -> {
                json.names("links", route.links(), link -> link);
                json.field("share", route.share());
                segments(route.segments());
              });
        });
  }

  private void segments(List<SavedRouting.Step> steps) throws IOException {
    json.table(
        "segments",
        steps,
        step -> {
          if (step.link().isPresent()) {
            json.field("link", step.link().get());
          }
          json.field(step.link().isPresent() ? "from" : "node", step.node());
        });
  }

  private void ends(String name, String from, String to) throws IOException {
    json.field("name", name);
    json.field("from", from);
    json.field("to", to);
  }
}
