package org.simpol.dsl.ui.internal.sirius;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.simpol.design.SiriusDiagrams;
import org.simpol.dsl.files.Message.Severity;
import org.simpol.dsl.ui.internal.results.Notice;
import org.simpol.dsl.ui.internal.results.Reading;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.solver.Demand;
import org.simpol.solver.Plan;

/** Hands the result on show to the Sirius diagrams, in the background and one call at a time. */
public final class SiriusHooks {
  private static final Object ONE_AT_A_TIME = new Object();

  private interface Call {
    void make(Path source, Plan plan, IProgressMonitor monitor) throws CoreException;
  }

  private SiriusHooks() {}

  public static void openNetwork() {
    open(SiriusDiagrams::openNetwork);
  }

  public static void open(Demand demand) {
    open(
        (source, plan, monitor) ->
            SiriusDiagrams.openDemand(source, plan, demand.index(), monitor));
  }

  /** Makes the diagrams that the result's file already has, if any, show its plan. */
  public static void refresh() {
    if (SiriusDiagrams.available()) {
      schedule("Refreshing the Sirius diagrams", SiriusDiagrams::refresh);
    }
  }

  private static void open(Call call) {
    if (!SiriusDiagrams.available()) {
      Results.tell(Notice.of(Severity.NOTE, SiriusDiagrams.NOT_INSTALLED));

    } else {
      schedule("Opening the Sirius diagram", call);
    }
  }

  private static void schedule(String name, Call call) {
    Optional<Reading> asked = Results.get().result().map(Result::reading);
    ICoreRunnable work =
        monitor -> {
          synchronized (ONE_AT_A_TIME) {
            // Whatever order the jobs run in, the diagrams end up with the latest plan.
            Results.get()
                .result()
                .filter(latest -> latest.reading() == asked.orElse(null))
                .ifPresent(latest -> make(call, latest, monitor));
          }
        };
    Job.create(name, work).schedule();
  }

  private static void make(Call call, Result result, IProgressMonitor monitor) {
    try {
      call.make(result.source().path(), result.plan(), monitor);
    } catch (CoreException e) {
      Results.tell(Notice.of(Severity.WARNING, e.getStatus().getMessage()));
    }
  }
}
