package org.simpol.dsl.ide;

import java.util.List;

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
    NETWORK,
    GROUP,
    NODE,
    LINK,
    DEMAND,
    TABLE,
    RISK,
    POLICY
  }
}
