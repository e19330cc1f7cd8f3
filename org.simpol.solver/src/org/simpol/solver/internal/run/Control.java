package org.simpol.solver.internal.run;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.simpol.solver.Ending;
import org.simpol.solver.Progress;

/** Tells the phases of one computation when to stop, and passes their progress on. */
public final class Control {
  private static final double GRACE_SECONDS = 0.3;

  private final Progress progress;
  private final long start;
  private final double secondsAllowed;
  private final boolean parallel;
  private volatile Ending ending = Ending.FINISHED;

  private Control(Progress progress, long start, double secondsAllowed, boolean parallel) {
    this.progress = progress;
    this.start = start;
    this.secondsAllowed = secondsAllowed;
    this.parallel = parallel;
  }

  /** Starts the clock. */
  public static Control start(Progress progress, Optional<Duration> timeLimit) {
    double seconds = timeLimit.map(Control::inSeconds).orElse(Double.POSITIVE_INFINITY);
    return new Control(progress, System.nanoTime(), seconds, true);
  }

  /** A control that never says stop. */
  public static Control unlimited() {
    return start(Progress.NONE, Optional.empty());
  }

  /** A duration in seconds, however long it is. */
  public static double inSeconds(Duration duration) {
    return duration.toSeconds() + duration.toNanosPart() / 1e9;
  }

  /** A control for one of many jobs that run side by side: silent, and on one thread. */
  public Control forSubtask() {
    Progress silent =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return shouldStop();
          }
        };
    return new Control(silent, start, Double.POSITIVE_INFINITY, false);
  }

  /** A control for last touches, which go on for a moment even after a stop. */
  public Control withGrace() {
    return withGrace(GRACE_SECONDS);
  }

  /** A control that goes on for so many seconds after a stop. */
  public Control withGrace(double grace) {
    Progress later =
        new Progress() {
          private double stoppedAt = Double.POSITIVE_INFINITY;

          @Override
          public synchronized boolean isCancelled() {
            if (shouldStop()) {
              stoppedAt = Math.min(stoppedAt, seconds());
            }
            return seconds() > stoppedAt + grace;
          }
        };
    return new Control(later, start, Double.POSITIVE_INFINITY, parallel);
  }

  /** Whether to drop the work at hand. Once true it stays true, and {@link #ending} says why. */
  public boolean shouldStop() {
    if (ending == Ending.FINISHED) {
      if (progress.isCancelled()) {
        ending = Ending.CANCELLED;
      } else if (seconds() > secondsAllowed) {
        ending = Ending.TIME_LIMIT;
      }
    }
    return ending != Ending.FINISHED;
  }

  /** Whether any phase was told to stop, and why. */
  public Ending ending() {
    return ending;
  }

  /** The time since the start. */
  public double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Passes progress on. */
  public void report(String activity, double fraction) {
    progress.report(activity, fraction);
  }

  /**
   * Runs jobs 0 to count − 1 on all cores. Each thread gets scratch space of its own. A job must
   * not depend on which thread runs it, so that results are the same on any machine.
   */
  public <S> void forEach(int count, Supplier<S> scratch, Job<S> job) {
    int threads = parallel ? Math.min(count, Runtime.getRuntime().availableProcessors()) : 1;
    AtomicInteger next = new AtomicInteger();
    IntConsumer worker =
        thread -> {
          S own = scratch.get();
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            job.run(own, i);
          }
        };
    if (threads <= 1) {
      worker.accept(0);
    } else {
      IntStream.range(0, threads).parallel().forEach(worker);
    }
  }

  /** Runs jobs that need no scratch space. */
  public void forEach(int count, IntConsumer job) {
    forEach(count, () -> job, IntConsumer::accept);
  }

  /** One of the jobs of {@link #forEach}. */
  @FunctionalInterface
  public interface Job<S> {
    /** Does the job of this index. */
    void run(S scratch, int index);
  }
}
