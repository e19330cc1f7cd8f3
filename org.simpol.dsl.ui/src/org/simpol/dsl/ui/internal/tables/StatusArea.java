package org.simpol.dsl.ui.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.simpol.dsl.files.Message.Severity;
import org.simpol.dsl.ui.internal.common.UiThread;
import org.simpol.dsl.ui.internal.results.Notice;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.run.Runs;

/** Above the results: the run under way, and whatever the planner must not overlook. */
final class StatusArea extends Composite {
  private final IWorkbenchPage page;
  private final Composite running;
  private final Label activity;
  private final ProgressBar progress;
  private final Composite notices;
  private List<String> shownTexts = List.of();

  StatusArea(Composite parent, IWorkbenchPage page) {
    super(parent, SWT.NONE);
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
    Result result = results.result().orElse(null);
    if (result != null) {
      if (results.isStale()) {
        String text = result.source().name() + " or its traffic has changed since this run.";
        Runnable again =
            () -> results.result().ifPresent(latest -> Runs.start(page, latest.request()));
        all.add(new Notice(Severity.WARNING, text, "Run again", again));
      }
      result.findings().warnings().forEach(text -> all.add(Notice.of(Severity.WARNING, text)));
    }
    return all;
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
    text.setText(LegacyActionTools.escapeMnemonics(notice.text()));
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
