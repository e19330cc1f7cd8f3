package org.simpol.dsl.ui.internal.tables;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.simpol.dsl.ui.internal.common.UiThread;
import org.simpol.dsl.ui.internal.common.WorkbenchWords;
import org.simpol.dsl.ui.internal.results.Notice;
import org.simpol.dsl.ui.internal.results.Request;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.results.TakenDown;
import org.simpol.dsl.ui.internal.run.Runs;
import org.simpol.model.files.Message.Severity;
import org.simpol.report.Note;
import org.simpol.solver.Start;

/** Above the results: the run under way, and whatever the planner must not overlook. */
final class StatusArea extends Composite {
  private static final int MOST_ASSUMPTIONS = 2;

  private final IWorkbenchPage page;
  private final Runnable showDifference;
  private final Composite running;
  private final Label activity;
  private final ProgressBar progress;
  private final Composite notices;
  private List<String> shownTexts = List.of();

  StatusArea(Composite parent, IWorkbenchPage page, Runnable showDifference) {
    super(parent, SWT.NONE);
    this.showDifference = showDifference;
    this.page = page;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    running = row(3);
    progress = new ProgressBar(running, SWT.SMOOTH);
    Button cancel = new Button(running, SWT.PUSH);
    cancel.setText("Cancel");
    cancel.setToolTipText("Stop, and show the best plan so far");
    cancel.addListener(
        SWT.Selection, event -> Results.get().activity().ifPresent(run -> run.cancel().run()));
    activity = new Label(running, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(activity);
    notices = row(4);
  }

  void show(Results results) {
    results
        .activity()
        .ifPresent(
            run -> {
              activity.setText(LegacyActionTools.escapeMnemonics(run.text()));
              progress.setSelection((int) (100 * run.fraction()));
            });
    List<Notice> all = results.activity().isPresent() ? List.of() : notices(results);
    List<String> texts = all.stream().map(Notice::text).toList();
    if (!texts.equals(shownTexts)) {
      shownTexts = texts;
      Stream.of(notices.getChildren()).forEach(Control::dispose);
      all.forEach(notice -> add(notice, notice == results.notice().orElse(null)));
      notices.layout();
    }
    include(running, results.activity().isPresent());
    include(notices, !all.isEmpty());
    include(this, results.activity().isPresent() || !all.isEmpty());
    getParent().layout(new Control[] {running, notices});
  }

  private List<Notice> notices(Results results) {
    List<Notice> all = new ArrayList<>();
    results.notice().ifPresent(all::add);
    results.result().ifPresent(result -> addNotices(result, results.isStale(), all));
    Request request = results.request().orElse(null);
    if (request != null && !request.outage().isEmpty() && results.result().isEmpty()) {
      all.add(whatIf("What-if: without " + request.outage().describe() + "."));
    }
    Optional.ofNullable(request)
        .flatMap(Request::start)
        .ifPresent(start -> all.add(otherStart(start)));
    return all;
  }

  private void addNotices(Result result, boolean stale, List<Notice> all) {
    if (stale) {
      String text = result.source().name() + " or its traffic has changed since this run.";
      all.add(new Notice(Severity.WARNING, text, "Run again", again(request -> request)));
    }
    for (Note.Kind kind : List.of(Note.Kind.BREACH, Note.Kind.WARNING)) {
      for (String text : result.report().notes(kind)) {
        all.add(text.startsWith("What-if: ") ? whatIf(text) : Notice.of(Severity.WARNING, text));
      }
    }
    List<String> assumed = result.report().notes(Note.Kind.ASSUMPTION);
    if (!assumed.isEmpty()) {
      int shown = Math.min(MOST_ASSUMPTIONS, assumed.size());
      String rest =
          shown == assumed.size() ? "" : " The summary has " + (assumed.size() - shown) + " more.";
      all.add(Notice.of(Severity.NOTE, String.join(" ", assumed.subList(0, shown)) + rest));
    }
    result
        .difference()
        .map(
            found ->
                new Notice(
                    Severity.NOTE, found.sentence(), found.isEmpty() ? "" : "List", showDifference))
        .ifPresent(all::add);
  }

  private Notice whatIf(String text) {
    Runnable end =
        () -> Results.get().request().ifPresent(last -> Runs.whatIf(page, last, TakenDown.NONE));
    return new Notice(Severity.WARNING, text, "Bring all back", end);
  }

  private Notice otherStart(Start start) {
    String from =
        switch (start.kind()) {
          case NONE -> "an empty network";
          case IGP -> "the IGP";
          case PLAN -> start.file().map(file -> new File(file).getName()).orElse("a saved plan");
        };
    return new Notice(
        Severity.NOTE,
        "Runs start from " + from + ", whatever the policy says.",
        "Use the policy's start",
        again(request -> request.withStart(Optional.empty())));
  }

  /** A notice outlasts a result with the same words, so this looks the request up when it runs. */
  private Runnable again(UnaryOperator<Request> change) {
    return () ->
        Results.get().request().map(change).ifPresent(request -> Runs.start(page, request));
  }

  private void add(Notice notice, boolean dismissable) {
    String icon =
        switch (notice.severity()) {
          case ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
          case WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
          case NOTE -> ISharedImages.IMG_OBJS_INFO_TSK;
        };
    new Label(notices, SWT.NONE)
        .setImage(PlatformUI.getWorkbench().getSharedImages().getImage(icon));
    Label text = new Label(notices, SWT.WRAP);
    text.setText(LegacyActionTools.escapeMnemonics(WorkbenchWords.of(notice.text())));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    link(notice.offer(), notice.action());
    link(dismissable ? "Dismiss" : "", () -> Results.get().setNotice(Optional.empty()));
  }

  private void link(String label, Runnable action) {
    Link link = new Link(notices, SWT.NONE);
    link.setText("<a>" + label + "</a>");
    link.setVisible(!label.isEmpty());
    // The action may well replace this very link.
    link.addListener(SWT.Selection, event -> UiThread.later(action));
  }

  private Composite row(int columns) {
    Composite row = new Composite(this, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(columns).margins(8, 4).spacing(8, 3).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  private static void include(Control control, boolean included) {
    control.setVisible(included);
    ((GridData) control.getLayoutData()).exclude = !included;
  }
}
