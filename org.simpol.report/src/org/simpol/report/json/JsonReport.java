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
import org.simpol.solver.Plan;
import org.simpol.solver.Tradeoff;

/**
 * Writes a trade-off or a sweep over failures. Fields may be added to format 1, but never renamed
 * or removed.
 */
public final class JsonReport {
  private JsonReport() {}

  /** Writes the figures of each point, without its paths. */
  public static void write(Tradeoff tradeoff, List<Baseline> baselines, Writer out)
      throws IOException {
    Plan first = tradeoff.points().get(0);
    JsonDocument json = new JsonDocument(first, out);
    json.field("demandCount", first.problem().demands().size());
    json.field("ending", tradeoff.ending());
    json.table("points", tradeoff.points(), json::figures);
    json.baselines(baselines);
    json.end();
  }

  /** Writes the failures, worst first, and the worst load of each link. */
  public static void write(FailureReport report, Writer out) throws IOException {
    JsonDocument json = new JsonDocument(report.plan(), out);
    json.figures(report.plan());
    json.field("ending", report.ending());
    json.field("failureCount", report.total());
    json.table("failures", report.failures(), failure -> failure(json, report.plan(), failure));
    List<WorstLoad> needed = report.neededLoads();
    json.table(
        "links",
        report.worstLoads(),
        load -> {
          json.channel(load.channel());
          json.field("load", report.plan().load(load.channel()));
          worstLoad(json, "worst", load);
          worstLoad(json, "needed", needed.get(load.channel().index()));
        });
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

  private static void failure(JsonDocument json, Plan plan, Failure failure) throws IOException {
    json.field("name", failure.name());
    json.field("kind", failure.kind());
    json.field("optimum", failure.optimum());
    json.field("congestion", failure.congestion());
    json.field("brokenPaths", failure.brokenPaths());
    json.field("rerouteFailures", failure.rerouteFailures());
    json.field("lostTraffic", failure.lostTraffic());
    json.names("links", failure.links(), Link::name);
    json.names("disconnected", failure.disconnected(), Demand::name);
    json.field("neededCongestion", failure.neededCongestion());
    if (plan.timeline().isPresent()) {
      json.field("worstMatrix", plan.problem().matrices().get(failure.worstMatrix()));
    }
  }

  private static void worstLoad(JsonDocument json, String prefix, WorstLoad worst)
      throws IOException {
    json.field(prefix + "Load", worst.load());
    if (worst.cause().isPresent()) {
      json.field(prefix + "Failure", worst.cause().get().name());
      json.field(prefix + "FailureKind", worst.cause().get().kind());
    } else {
      json.nothing(prefix + "Failure");
      json.nothing(prefix + "FailureKind");
    }
  }
}
