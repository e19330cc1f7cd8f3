package org.simpol.dsl.ui.internal.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.common.UiThread;
import org.simpol.dsl.ui.internal.common.Views;
import org.simpol.dsl.ui.internal.results.Request;
import org.simpol.dsl.ui.internal.results.Results;

/** Starts runs, one at a time. For the UI thread. */
public final class Runs {

  /** The policy that each file was last run with. */
  private static final Map<Path, String> POLICIES = new HashMap<>();

  private static @Nullable RunJob current;

  private Runs() {}

  /** Runs a file with the policy that it was last run with. */
  public static void start(IWorkbenchPage page, Source source, Request.Kind kind) {
    start(page, new Request(source, kind, Optional.ofNullable(POLICIES.get(source.path()))));
  }

  /** Saves the file, opens the views and runs, in place of any run under way. */
  public static void start(IWorkbenchPage page, Request request) {
    start(page, request, false);
  }

  /** Reads a file, asks which of its policies to plan with, and plans. */
  static void startAsking(IWorkbenchPage page, Source source) {
    start(page, new Request(source, Request.Kind.PLAN, Optional.empty()), true);
  }

  private static void start(IWorkbenchPage page, Request request, boolean ask) {
    if (!save(page, request.source())) {
      return;
    }
    request.policy().ifPresent(name -> POLICIES.put(request.source().path(), name));
    if (current != null) {
      current.cancel();
    }
    showViews(page);
    current = new RunJob(page, request, ask);
    Results.get().setNotice(Optional.empty());
    Results.get().setActivity(Optional.of(current.activity(request.activity(), 0)));
    current.schedule();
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
        .result()
        .filter(result -> result.source().path().equals(source.path()))
        .ifPresent(result -> files.addAll(result.reading().stamps().keySet()));
    return Stream.of(page.getDirtyEditors())
        .filter(
            editor ->
                Source.of(editor.getEditorInput())
                    .filter(s -> files.contains(s.path()))
                    .isPresent())
        .allMatch(editor -> page.saveEditor(editor, false) && !editor.isDirty());
  }

  private static void showViews(IWorkbenchPage page) {
    try {
      for (String view : List.of(Views.ROUTES, Views.RESULTS)) {
        page.showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
      }
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus());
    }
  }
}
