package org.simpol.cli;

/** The exit codes, on which scripts rely. */
final class ExitCode {
  static final int DONE = 0;
  static final int BAD_INPUT = 1;
  static final int BAD_USAGE = 2;
  static final int POLICY_NOT_MET = 3;

  private ExitCode() {}
}
