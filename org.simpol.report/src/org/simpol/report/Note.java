package org.simpol.report;

/** Whole sentences that go with a result. */
public record Note(Kind kind, String text) {
  /** Why the reader is told. */
  public enum Kind {
    /** The result fails a check that was asked for. The command line exits with 3. */
    BREACH,
    /** What the planner must not overlook, such as an overload. */
    WARNING,
    /** What was assumed in reading the input, such as a capacity. */
    ASSUMPTION,
    /** Which command or flag tells more. Only the terminal shows it. */
    HINT
  }
}
