package org.simpol.dsl.ide;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An entry in the outline of a file.
 *
 * @param span all of it
 * @param name the part of the span to select
 */
public record OutlineItem(
    String label, String detail, Kind kind, Span span, Span name, List<OutlineItem> children) {
  /** What an entry stands for. */
  public enum Kind {
    NETWORK("network", ""),
    GROUP("", ""),
    NODE("node", "Nodes"),
    LINK("link", "Links"),
    DEMAND("demand", "Demands"),
    TABLE("demands|matrices|links|nodes", "Tables"),
    RISK("risk", "Risk groups"),
    POLICY("policy", "Policies");

    private final String keywords;
    private final String group;

    Kind(String keywords, String group) {
      this.keywords = keywords;
      this.group = group;
    }

    static @Nullable Kind of(String keyword) {
      return Stream.of(values())
          .filter(kind -> keyword.matches(kind.keywords))
          .findFirst()
          .orElse(null);
    }

    /** The heading that such entries stand under, or nothing. */
    String group() {
      return group;
    }
  }
}
