package org.simpol.dsl.ui.internal.common;

import java.util.Map;
import java.util.regex.Pattern;

/** Rewords sentences that name the command line's flags, which mean nothing in the workbench. */
public final class WorkbenchWords {
  /** The import wizard's field for each flag. */
  private static final Map<String, String> FIELDS =
      Map.of(
          "demands", "Demands",
          "matrices", "Matrices",
          "node-table", "Nodes",
          "capacity", "Capacity",
          "links", "Links",
          "rate-unit", "Rate unit",
          "delay-unit", "Delay unit",
          "columns", "Traffic columns",
          "link-columns", "Link columns");

  /** Whatever ends a sentence before the flag, the flag, and the start of a value. */
  private static final Pattern FLAG =
      Pattern.compile(
          "(^|[.?] )?(?<!\\S)--(" + String.join("|", FIELDS.keySet()) + ")(?![\\w-])( \\w+=)?");

  /** The views list everything anyway. */
  private static final Pattern LISTING = Pattern.compile("(^| )--(paths|all) lists [^.]*\\.");

  private WorkbenchWords() {}

  public static String of(String text) {
    return FLAG.matcher(LISTING.matcher(text).replaceAll(""))
        .replaceAll(
            flag ->
                "%s import's field '%s'%s"
                    .formatted(
                        flag.group(1) == null ? "the" : flag.group(1) + "The",
                        FIELDS.get(flag.group(2)),
                        flag.group(3) == null ? "" : " with" + flag.group(3)));
  }
}
