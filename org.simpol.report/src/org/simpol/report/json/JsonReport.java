package org.simpol.report.json;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.simpol.solver.Baseline;
import org.simpol.solver.Demand;
import org.simpol.solver.Failure;
import org.simpol.solver.FailureReport;
import org.simpol.solver.FailureReport.WorstLoad;
import org.simpol.solver.Link;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.RoutedPath;
import org.simpol.solver.Tradeoff;

/** Writes results as JSON. Fields may be added to format 1, but never renamed or removed. */
public final class JsonReport {
  private JsonReport() {}

  /** Writes a plan with its proof; {@code readSeconds} is the time that reading its file took. */
  public static void write(Plan plan, List<Baseline> baselines, double readSeconds, Writer out)
      throws IOException {
    Document json = new Document(plan, out);
    json.figures(plan);
    json.field("ending", plan.ending());
    json.table(
        "steps",
        plan.steps(),
        step -> {
          json.field("name", step.name());
          json.field("pathCount", step.pathCount());
        });
    json.baselines(baselines);
    json.table(
        "links",
        plan.problem().channels(),
        channel -> {
          json.channel(channel);
          json.field("load", plan.load(channel));
          json.field("price", plan.price(channel));
        });
    json.table("demands", plan.problem().demands(), demand -> demand(json, plan, demand));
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

  /** Writes the figures of each point, without its paths. */
  public static void write(Tradeoff tradeoff, List<Baseline> baselines, Writer out)
      throws IOException {
    Plan first = tradeoff.points().get(0);
    Document json = new Document(first, out);
    json.field("demandCount", first.problem().demands().size());
    json.field("ending", tradeoff.ending());
    json.table("points", tradeoff.points(), json::figures);
    json.baselines(baselines);
    json.end();
  }

  /** Writes the failures, worst first, and the worst load of each link. */
  public static void write(FailureReport report, Writer out) throws IOException {
    Document json = new Document(report.plan(), out);
    json.figures(report.plan());
    json.field("ending", report.ending());
    json.field("failureCount", report.total());
    json.table("failures", report.failures(), failure -> failure(json, failure));
    json.table("links", report.worstLoads(), load -> worstLoad(json, report.plan(), load));
    json.object(
        "seconds",
        report,
        timed -> {
          json.field("optimum", timed.plan().optimumSeconds());
          json.field("paths", timed.plan().pathSeconds());
          json.field("failures", timed.seconds());
        });
    json.end();
  }

  private static void demand(Document json, Plan plan, Demand demand) throws IOException {
    json.field("name", demand.name());
    json.field("from", demand.from().name());
    json.field("to", demand.to().name());
    json.field("size", demand.size());
    json.table("paths", plan.paths(demand), path -> path(json, path));
  }

  private static void path(Document json, RoutedPath path) throws IOException {
    json.field("flow", path.flow());
    json.names("nodes", path.nodes(), Node::name);
    json.names("links", path.hops(), hop -> hop.link().name());
  }

  private static void failure(Document json, Failure failure) throws IOException {
    json.field("name", failure.name());
    json.field("kind", failure.kind());
    json.field("optimum", failure.optimum());
    json.field("congestion", failure.congestion());
    json.field("brokenPaths", failure.brokenPaths());
    json.field("rerouteFailures", failure.rerouteFailures());
    json.field("lostTraffic", failure.lostTraffic());
    json.names("links", failure.links(), Link::name);
    json.names("disconnected", failure.disconnected(), Demand::name);
  }

  private static void worstLoad(Document json, Plan plan, WorstLoad worst) throws IOException {
    json.channel(worst.channel());
    json.field("load", plan.load(worst.channel()));
    json.field("worstLoad", worst.load());
    if (worst.cause().isPresent()) {
      json.field("worstFailure", worst.cause().get().name());
      json.field("worstFailureKind", worst.cause().get().kind());
    } else {
      json.nothing("worstFailure");
      json.nothing("worstFailureKind");
    }
  }
}
