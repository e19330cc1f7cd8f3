package org.simpol.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Ctrl-C. It ends the process at once, unless the command has something to hand over: then it asks
 * the solver to stop, and holds the JVM's shutdown until the result is printed.
 */
final class Interruption {
  /** Enough to write the largest plan. It also bounds the wait for a reader that has stalled. */
  private static final long PATIENCE_SECONDS = 30;

  private final CountDownLatch released = new CountDownLatch(1);
  private volatile boolean deferred;
  private volatile boolean requested;

  static Interruption byCtrlC() {
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(new Thread(interruption::request, "Ctrl-C"));
    return interruption;
  }

  /** From now on, the process ends only after {@link #release}. */
  void defer() {
    deferred = true;
  }

  void release() {
    released.countDown();
  }

  boolean isRequested() {
    return requested;
  }

  void request() {
    requested = true;
    try {
      if (deferred) {
        released.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
