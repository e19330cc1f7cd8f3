package org.simpol.model.files;

import java.util.Set;

/** The kinds of errors and warnings, as quick fixes and tests name them. */
public final class MessageCodes {
  public static final String SYNTAX = "syntax";
  public static final String UNKNOWN_NODE = "unknown-node";
  public static final String UNKNOWN_LINK = "unknown-link";
  public static final String UNKNOWN_TAG = "unknown-tag";
  public static final String UNKNOWN_UNIT = "unknown-unit";
  public static final String MIXED_UNITS = "mixed-units";
  public static final String DUPLICATE_NAME = "duplicate-name";
  public static final String EMPTY_NAME = "empty-name";
  public static final String REPEATED_OPTION = "repeated-option";
  public static final String MISSING_CAPACITY = "missing-capacity";
  public static final String SHARED_ONE_WAY = "shared-one-way";
  public static final String OUT_OF_RANGE = "out-of-range";
  public static final String SELF_LOOP = "self-loop";
  public static final String ISOLATED_NODE = "isolated-node";
  public static final String SKIPPED_DEMAND = "skipped-demand";
  public static final String NO_ROUTE = "no-route";
  public static final String IMPOSSIBLE_RULE = "impossible-rule";
  public static final String MISSING_DELAY = "missing-delay";
  public static final String NO_NODES = "no-nodes";
  public static final String NO_TRAFFIC = "no-traffic";
  public static final String TOO_LARGE = "too-large";
  public static final String MISSING_PLAN = "missing-plan";
  public static final String TABLE = "table";

  /** The warnings that say nothing of how a file was read, and hold only for a whole network. */
  public static final Set<String> ABOUT_THE_WHOLE =
      Set.of(ISOLATED_NODE, SELF_LOOP, NO_TRAFFIC, MISSING_PLAN);

  private MessageCodes() {}
}
