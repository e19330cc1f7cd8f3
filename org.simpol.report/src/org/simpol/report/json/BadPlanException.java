package org.simpol.report.json;

/** A text is not a saved plan, or not one of the network at hand. */
public final class BadPlanException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final String reason;

  BadPlanException(int line, String reason) {
    super(reason);
    this.line = line;
    this.reason = reason;
  }

  /** Counted from 1; 0 if the fault lies with the plan as a whole. */
  public int line() {
    return line;
  }

  /** A whole sentence for the user. */
  public String reason() {
    return reason;
  }
}
