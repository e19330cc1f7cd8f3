package org.simpol.report.export;

import static java.util.stream.Collectors.joining;
import static org.simpol.report.Phrases.word;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.simpol.io.export.Configuration;
import org.simpol.io.export.Configuration.Action;
import org.simpol.io.export.Configuration.Entry;
import org.simpol.io.export.SrPolicy;
import org.simpol.io.export.Target;
import org.simpol.report.Column;
import org.simpol.report.KeyFigure;
import org.simpol.report.Medium;
import org.simpol.report.Note;
import org.simpol.report.Report;
import org.simpol.report.Table;
import org.simpol.report.text.Figures;
import org.simpol.solver.Plan;

/** Tells what an export wrote, what the weights do to the loads, and how to steer the traffic. */
record ExportReport(Target target, Configuration written, Path folder) {
  private record Row(Entry entry, SrPolicy policy, SrPolicy.Tunnel tunnel) {}

  Report of(
      Plan plan,
      double weighted,
      double limit,
      List<String> assumptions,
      List<String> warnings,
      List<String> leftOver) {
    Report.Builder report =
        Report.of(plan.problem().name(), "export").about("export to " + target.title());
    report.figure(policies()).figure(congestion(plan, weighted, limit));
    int depth =
        written.entries().stream()
            .filter(entry -> entry.action() != Action.REMOVE)
            .mapToInt(entry -> entry.policy().depth())
            .max()
            .orElse(0);
    if (depth > 0) {
      report.figure(KeyFigure.runOn("Segments", Figures.count(depth), "in the longest list"));
    }
    report.figure(KeyFigure.runOn("Files", Figures.count(written.files().size()), "in " + folder));
    if (!written.files().isEmpty()) {
      report.table(tunnels());
      report.table(
          Table.of("Files", List.copyOf(written.files().keySet()))
              .with(Column.words("File", name -> name))
              .introduced(written.loading())
              .in(Medium.FULL_TEXT, Medium.TAB, Medium.CSV));
      report.note(Note.Kind.HINT, written.loading());
    }
    Stream.of(plan.problem().notes(), assumptions, written.assumptions())
        .flatMap(List::stream)
        .forEach(text -> report.note(Note.Kind.ASSUMPTION, text));
    if (weighted > limit * Export.TOLERANCE) {
      boolean byRounding = plan.congestion() <= limit * Export.TOLERANCE;
      report.note(
          Note.Kind.WARNING,
          byRounding
              ? "No whole weights were found that keep the policy's limit; they exceed it by %s%% of a capacity. A little more room in the policy mends that."
                  .formatted(Figures.number(100 * (weighted - limit)))
              : "With this traffic the plan is above its policy's limit. Plan again.");
    }
    Stream.concat(warnings.stream(), written.warnings().stream())
        .forEach(text -> report.note(Note.Kind.WARNING, text));
    if (!leftOver.isEmpty()) {
      report.note(
          Note.Kind.WARNING,
          "These files in %s are from an earlier export, and no part of this one: %s."
              .formatted(folder, String.join(", ", leftOver)));
    }
    return report.json(out -> out.write(json(plan, weighted, limit))).build();
  }

  private KeyFigure policies() {
    List<Entry> entries = written.entries();
    if (entries.isEmpty()) {
      return KeyFigure.of("Policies", "none", "the routers need no change");
    }
    String actions =
        Stream.of(Action.values())
            .filter(action -> count(action) > 0)
            .map(action -> Figures.count(count(action)) + " to " + word(action))
            .collect(joining(", "));
    long heads = entries.stream().map(entry -> entry.policy().head()).distinct().count();
    return KeyFigure.of("Policies", actions, "on " + Figures.count(heads, "head end"));
  }

  private long count(Action action) {
    return written.entries().stream().filter(entry -> entry.action() == action).count();
  }

  private static KeyFigure congestion(Plan plan, double weighted, double limit) {
    return KeyFigure.runOn(
        "Congestion",
        Figures.percent(weighted),
        "with whole weights; %s as planned, and the limit is %s"
            .formatted(Figures.percent(plan.congestion()), Figures.percent(limit)));
  }

  private Table<Row> tunnels() {
    List<Row> rows =
        written.entries().stream()
            .flatMap(e -> e.policy().tunnels().stream().map(t -> new Row(e, e.policy(), t)))
            .toList();
    return Table.of("Tunnels", rows)
        .introduced(written.steering())
        .with(Column.words("Action", row -> word(row.entry().action())))
        .with(Column.words("Head end", row -> row.policy().head().name()))
        .with(Column.words("Demand", row -> row.policy().demand()))
        .with(Column.count("Weight", row -> row.tunnel().weight()))
        .with(Column.words("Segments", row -> segments(row.tunnel())))
        .with(Column.words("Steering", row -> steering(row.entry())));
  }

  /** A demand whose colour changes has a policy to remove beside its new one. */
  private String steering(Entry entry) {
    return entry.action() == Action.REMOVE && target != Target.LINUX
        ? "no longer colour " + entry.policy().colour()
        : entry.steering();
  }

  private static String segments(SrPolicy.Tunnel tunnel) {
    return tunnel.segments().stream()
        .map(s -> s.adjacency() == null ? s.to().name() : "[" + s.adjacency().link() + "]")
        .collect(joining(", "));
  }

  private String json(Plan plan, double weighted, double limit) {
    Gson gson = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
    JsonObject result = new JsonObject();
    result.addProperty("format", 1);
    result.addProperty("network", plan.problem().name());
    result.addProperty("target", target.toString());
    result.addProperty("congestion", weighted);
    result.addProperty("plannedCongestion", plan.congestion());
    result.addProperty("limit", limit);
    result.add("files", gson.toJsonTree(List.copyOf(written.files().keySet())));
    JsonArray policies = new JsonArray();
    for (Entry entry : written.entries()) {
      SrPolicy policy = entry.policy();
      JsonObject row = new JsonObject();
      row.addProperty("action", word(entry.action()));
      row.addProperty("demand", policy.demand());
      row.addProperty("from", policy.head().name());
      row.addProperty("to", policy.tail().name());
      row.addProperty("colour", policy.colour());
      row.add(
          "weights",
          gson.toJsonTree(policy.tunnels().stream().mapToInt(SrPolicy.Tunnel::weight).toArray()));
      row.addProperty("steering", entry.steering());
      row.addProperty("file", entry.file());
      policies.add(row);
    }
    result.add("policies", policies);
    return gson.toJson(result) + "\n";
  }
}
