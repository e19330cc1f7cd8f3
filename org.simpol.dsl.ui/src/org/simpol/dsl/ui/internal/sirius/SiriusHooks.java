package org.simpol.dsl.ui.internal.sirius;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.simpol.design.SiriusDiagrams;
import org.simpol.dsl.ui.internal.results.LoadedFile;
import org.simpol.dsl.ui.internal.results.Notice;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.model.files.Message.Severity;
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

  /** From now on, the diagrams that a result's file already has, if any, show each new plan. */
  public static void install() {
    Results.get()
        .listen(
            new Results.Listener() {
              private WeakReference<Result> refreshed = new WeakReference<>(null);

              @Override
              public void resultChanged() {
                // The stored diagrams are those of the stored file.
                Result result = Results.get().result().filter(Result::isOfSavedFile).orElse(null);
                if (result != null && result != refreshed.get() && SiriusDiagrams.available()) {
                  refreshed = new WeakReference<>(result);
                  schedule("Refreshing the Sirius diagrams", SiriusDiagrams::refresh);
                }
              }
            });
  }

  private static void open(Call call) {
    if (!SiriusDiagrams.available()) {
      Results.tell(Notice.of(Severity.NOTE, SiriusDiagrams.NOT_INSTALLED));

    } else {
      schedule("Opening the Sirius diagram", call);
    }
  }

  private static void schedule(String name, Call call) {
    Optional<LoadedFile> asked = Results.get().result().map(Result::file);
    ICoreRunnable work =
        monitor -> {
          synchronized (ONE_AT_A_TIME) {
            // Whatever order the jobs run in, the diagrams end up with the latest plan.
            Results.get()
                .result()
                .filter(latest -> latest.file() == asked.orElse(null))
                .ifPresent(latest -> make(call, latest, monitor));
          }
        };
    Job.create(name, work).schedule();
  }

  private static void make(Call call, Result result, IProgressMonitor monitor) {
    try {
      if (result.plan().isPresent()) {
        call.make(result.source().path(), result.plan().get(), monitor);
      }
    } catch (CoreException e) {
      Results.tell(Notice.of(Severity.WARNING, e.getStatus().getMessage()));
    }
  }
}
