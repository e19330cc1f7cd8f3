package org.simpol.report;

/** Where a part of a report is shown. */
public enum Medium {
  /** The terminal's one screen. */
  TEXT,
  /** The terminal, when everything is asked for. */
  FULL_TEXT,
  /** The top of the web page, and the workbench's Summary tab. */
  OVERVIEW,
  /** A tab of its own in the web page and the workbench, to sort, search and pick from. */
  TAB,
  /** A file for a spreadsheet. */
  CSV
}
