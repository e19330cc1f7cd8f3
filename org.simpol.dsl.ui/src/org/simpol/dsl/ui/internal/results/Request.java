package org.simpol.dsl.ui.internal.results;

import java.util.Optional;
import org.simpol.dsl.ui.internal.common.Source;

/**
 * What to run.
 *
 * @param policy its name; without one, or where the file has none of that name, the file's first
 */
public record Request(Source source, Kind kind, Optional<String> policy) {

  /** The questions that a run can answer. */
  public enum Kind {
    PLAN("Planning"),
    TRADEOFF("Tracing the trade-off of"),
    FAILURES("Trying link failures in"),
    FAILURES_WITH_NODES("Trying link and node failures in");

    private final String activity;

    Kind(String activity) {
      this.activity = activity;
    }
  }

  public Request withKind(Kind value) {
    return new Request(source, value, policy);
  }

  public Request withPolicy(String name) {
    return new Request(source, kind, Optional.of(name));
  }

  /** "Planning europe.netplan". */
  public String activity() {
    return kind.activity + " " + source.name();
  }
}
