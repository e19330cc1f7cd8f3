package org.simpol.report.json;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import org.simpol.report.Phrases;
import org.simpol.solver.AddedDelay;
import org.simpol.solver.Baseline;
import org.simpol.solver.Channel;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;
import org.simpol.solver.Start;

/**
 * One JSON document being written, with the parts that all results have in common. A row of a table
 * stands on one line, so that grep and diff work on the file.
 */
final class JsonDocument {
  static final int FORMAT = 1;

  private static final FormattingStyle ROW = FormattingStyle.COMPACT;
  private static final double LARGEST_EXACT_INTEGER = 1e15;

  private final Writer out;
  private final JsonWriter json;

  /** Writes the fields of one row. */
  interface Row<T> {
    void write(T item) throws IOException;
  }

  /** Starts the document with what was planned, and for what. */
  JsonDocument(Plan plan, Writer out) throws IOException {
    this(plan, plan.policy(), out);
  }

  /** The same, where the plan only serves a result that was asked for under another policy. */
  JsonDocument(Plan plan, Policy policy, Writer out) throws IOException {
    this.out = out;
    json = new JsonWriter(out);
    json.setFormattingStyle(FormattingStyle.PRETTY);
    json.beginObject();
    field("format", FORMAT);
    field("network", plan.problem().name());
    json.name("unit").value(plan.problem().hasUnits() ? "Mbps" : null);
    field("policy", policy.name());
    field("method", policy.method());
    field("objective", policy.objective());
    field("beta", policy.beta().orElse(Double.NaN));
    field("ceiling", policy.ceiling().orElse(Double.NaN));
    Start.Kind start = policy.start().kind();
    json.name("from").value(start == Start.Kind.NONE ? null : Phrases.word(start));
    field("growth", policy.growth());
    field("shortestBy", policy.shortestBy());
    field("maxStretch", policy.maxStretch().orElse(Double.NaN));
    field(
        "maxSegments", policy.maxSegments().stream().asDoubleStream().findAny().orElse(Double.NaN));
    names("notes", plan.problem().notes(), note -> note);
    field("optimum", plan.optimum());
    field("optimumProven", plan.isOptimumProven());
  }

  /** The figures that tell one plan of a problem from another. */
  void figures(Plan plan) throws IOException {
    field("alpha", plan.policy().alpha());
    field("congestion", plan.congestion());
    field("bandwidth", plan.bandwidth());
    field("pathCount", plan.pathCount());
    field("pathLowerBound", plan.pathLowerBound());
    field("fewestPossible", plan.hasFewestPossiblePaths());
    field("headroom", plan.headroom());
    field("worstAddedDelay", plan.worstAddedDelay().map(AddedDelay::added).orElse(Double.NaN));
    if (plan.changes().isPresent()) {
      field("changeCount", plan.changes().get().count());
      field("changeLowerBound", plan.changes().get().lowerBound());
    }
    if (plan.timeline().isPresent()) {
      field("meanCongestion", plan.timeline().get().congestion().mean());
    }
  }

  void baselines(List<Baseline> baselines) throws IOException {
    table(
        "baselines",
        baselines,
        baseline -> {
          field("name", baseline.kind());
          field("congestion", baseline.congestion());
          field("bandwidth", baseline.bandwidth());
          field("pathCount", (double) baseline.pathCount());
        });
  }

  void channel(Channel channel) throws IOException {
    field("name", channel.link().name());
    field("from", channel.from().name());
    field("to", channel.to().name());
    field("kind", channel.link().kind());
    field("capacity", channel.capacity());
  }

  void field(String name, String value) throws IOException {
    json.name(name).value(value);
  }

  void field(String name, Enum<?> value) throws IOException {
    field(name, Phrases.word(value));
  }

  void field(String name, boolean value) throws IOException {
    json.name(name).value(value);
  }

  /** A number without a needless ".0", or null if there is none. */
  void field(String name, double value) throws IOException {
    json.name(name);
    if (!Double.isFinite(value)) {
      json.nullValue();
    } else if (value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT_INTEGER) {
      json.value((long) value);
    } else {
      json.value(value);
    }
  }

  void nothing(String name) throws IOException {
    json.name(name).nullValue();
  }

  <T> void names(String name, List<T> items, Function<T, String> nameOf) throws IOException {
    json.name(name).beginArray();
    for (T item : items) {
      json.value(nameOf.apply(item));
    }
    json.endArray();
  }

  <T> void table(String name, List<T> items, Row<T> row) throws IOException {
    json.name(name).beginArray();
    for (T item : items) {
      object(item, row);
    }
    json.endArray();
  }

  <T> void object(String name, T item, Row<T> row) throws IOException {
    json.name(name);
    object(item, row);
  }

  void end() throws IOException {
    json.endObject();
    out.write('\n');
  }

  private <T> void object(T item, Row<T> row) throws IOException {
    FormattingStyle outside = json.getFormattingStyle();
    json.beginObject();
    json.setFormattingStyle(ROW);
    row.write(item);
    json.endObject();
    json.setFormattingStyle(outside);
  }
}
