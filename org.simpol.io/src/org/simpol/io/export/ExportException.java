package org.simpol.io.export;

/** A plan cannot be exported. The message lists all that stands in the way, for the user. */
public final class ExportException extends Exception {
  private static final long serialVersionUID = 1L;

  public ExportException(String message) {
    super(message);
  }
}
