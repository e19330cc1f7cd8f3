package org.simpol.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;

/** One line of progress on a terminal, redrawn in place. A quick command never shows it. */
final class StatusLine {
  private static final long QUIET_MILLIS = 700;
  private static final long REDRAW_MILLIS = 150;
  private static final int WIDTH = 70;

  private final PrintWriter terminal;
  private final long start = System.nanoTime();
  private String activity = "";
  private int drawn;

  StatusLine(PrintWriter terminal, boolean enabled) {
    this.terminal = terminal;
    if (enabled) {
      TimerTask redraw =
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          };
      new Timer("status line", true).schedule(redraw, QUIET_MILLIS, REDRAW_MILLIS);
    }
  }

  synchronized void show(String text) {
    activity = text;
  }

  /** Wipes the line; it stays away until the next {@link #show}. */
  synchronized void clear() {
    activity = "";
    if (drawn > 0) {
      // The terminal's echo of Ctrl-C takes two more columns.
      terminal.print("\r" + " ".repeat(drawn + 2) + "\r");
      terminal.flush();
      drawn = 0;
    }
  }

  private synchronized void draw() {
    if (!activity.isEmpty()) {
      String text = (System.nanoTime() - start) / 1_000_000_000 + " s  " + activity;
      text = text.substring(0, Math.min(text.length(), WIDTH));
      drawn = Math.max(drawn, text.length());
      terminal.print("\r" + text + " ".repeat(drawn - text.length()));
      terminal.flush();
    }
  }
}
