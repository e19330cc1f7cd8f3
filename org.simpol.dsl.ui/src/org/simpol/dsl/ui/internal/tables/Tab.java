package org.simpol.dsl.ui.internal.tables;

import org.eclipse.swt.widgets.Control;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.report.Subject;

/** A page of the Results view. Only the page in front is kept up to date. */
interface Tab {
  Control control();

  /** Shows another result. */
  void show(Result result);

  /** Follows a pick. */
  default void follow(Result result, Subject pick) {}
}
