package org.simpol.dsl.ui.internal.run;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.common.UiThread;
import org.simpol.dsl.ui.internal.common.Views;
import org.simpol.dsl.ui.internal.results.Question;
import org.simpol.dsl.ui.internal.results.Request;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.results.TakenDown;

/** Starts runs, one at a time. For the UI thread. */
public final class Runs {
  private static @Nullable RunJob current;

  private Runs() {}

  /** Saves the file, opens the views and runs, in place of any run under way. */
  public static void start(IWorkbenchPage page, Request request) {
    if (save(page, request.source())) {
      start(page, request, RunJob.Mode.ASKED);
    }
  }

  /** Plans the editor's text with other links and nodes down, and saves nothing. */
  public static void whatIf(IWorkbenchPage page, Request request, TakenDown outage) {
    start(page, request.asking(Question.PLAN).withOutage(outage), RunJob.Mode.WHAT_IF);
  }

  /** Reads a file, asks which of its policies to plan with, and plans. */
  static void startAsking(IWorkbenchPage page, Request request) {
    if (save(page, request.source())) {
      start(page, request, RunJob.Mode.CHOOSING_POLICY);
    }
  }

  /** Plans the editor's text if it is valid, unless a run that was asked for is under way. */
  static void startAsTyped(IWorkbenchPage page, Request request) {
    if (current == null || current.mode().isQuick()) {
      replace(new RunJob(page, request.asking(Question.PLAN), RunJob.Mode.AS_TYPED));
      Results.get().setCatchingUp(true);
    }
  }

  /** Drops a run that typing has started, as an edit has overtaken it. */
  static void cancelAsTyped() {
    if (current != null && current.mode() == RunJob.Mode.AS_TYPED) {
      current.cancel();
      end();
    }
  }

  private static void start(IWorkbenchPage page, Request request, RunJob.Mode mode) {
    Views.show(page, Views.ROUTES);
    Views.show(page, Views.RESULTS);
    RunJob job = new RunJob(page, request, mode);
    Results.get().setActivity(Optional.of(job.activity(request.activity(), 0)));
    Results.get().begin(request);
    replace(job);
  }

  private static void replace(RunJob job) {
    if (current != null) {
      current.cancel();
    }
    current = job;
    job.schedule();
  }

  /** The run under way is over. */
  static void end() {
    current = null;
    Results.get().setCatchingUp(false);
    if (Results.get().activity().isPresent()) {
      Results.get().setActivity(Optional.empty());
    }
  }

  /** Makes a change for a job on the UI thread, unless a later run has taken the job's place. */
  static void publish(RunJob job, Runnable change) {
    UiThread.later(
        () -> {
          if (job == current) {
            change.run();
          }
        });
  }

  /** Saves the editors of the file, and of the tables that it is known to name. */
  private static boolean save(IWorkbenchPage page, Source source) {
    Set<Path> files = new HashSet<>(Set.of(source.path()));
    Results.get()
        .of(source)
        .lastResult()
        .ifPresent(result -> files.addAll(result.file().stamps().keySet()));
    return Stream.of(page.getDirtyEditors())
        .filter(
            editor ->
                Source.of(editor.getEditorInput())
                    .filter(s -> files.contains(s.path()))
                    .isPresent())
        .allMatch(editor -> page.saveEditor(editor, false) && !editor.isDirty());
  }
}
