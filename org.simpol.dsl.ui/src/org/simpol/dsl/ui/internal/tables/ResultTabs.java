package org.simpol.dsl.ui.internal.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.editor.Rewrite;
import org.simpol.dsl.ui.internal.results.Question;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.run.Runs;
import org.simpol.solver.Policy;

/** The pages of a result beside the choice of its policy, or a hint where there is no result. */
final class ResultTabs extends Composite implements Results.Listener {
  private final Results results = Results.get();
  private final StackLayout stack = new StackLayout();
  private final Composite empty;
  private final Label hint;
  private final CTabFolder folder;
  private final Label file;
  private final Combo policies;
  private final Button edit;

  /** The pages that already show the latest result. */
  private final Set<Tab> upToDate = new HashSet<>();

  private @Nullable Result shown;

  ResultTabs(Composite parent, IWorkbenchPage page) {
    super(parent, SWT.NONE);
    setLayout(stack);
    empty = new Composite(this, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(8, 8).applyTo(empty);
    hint = new Label(empty, SWT.NONE);

    folder = new CTabFolder(this, SWT.TOP | SWT.FLAT);
    add("Summary", new SummaryTab(folder, page), 0);
    folder.setSelection(0);
    folder.addListener(SWT.Selection, event -> catchUp());

    Composite corner = new Composite(folder, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(corner);
    edit = new Button(corner, SWT.PUSH);
    edit.addListener(
        SWT.Selection,
        event ->
            results.result().flatMap(Rewrite::offeredBy).ifPresent(offer -> offer.apply(page)));
    file = new Label(corner, SWT.NONE);
    policies = new Combo(corner, SWT.READ_ONLY);
    policies.setToolTipText("Choose a policy to run again with");
    policies.addListener(
        SWT.Selection,
        event ->
            results
                .result()
                .ifPresent(
                    result -> Runs.start(page, result.request().withPolicy(policies.getText()))));
    // Scrolling past the box must not start runs.
    policies.addListener(SWT.MouseWheel, event -> event.doit = false);
    folder.setTopRight(corner);
    folder.setTabHeight(
        Math.max(folder.getTabHeight(), corner.computeSize(SWT.DEFAULT, SWT.DEFAULT).y));

    results.listen(this, this);
    resultChanged();
    statusChanged();
  }

  @Override
  public void statusChanged() {
    hint.setText(
        results
            .request()
            .map(
                request ->
                    "Press F9 to plan "
                        + LegacyActionTools.escapeMnemonics(request.source().name())
                        + ".")
            .orElse("Open a .netplan file and press F9 to plan it."));
    hint.pack();
    edit.setEnabled(
        !results.isStale()
            || results.result().filter(result -> result.capacities().isEmpty()).isPresent());
    hint.setVisible(results.activity().isEmpty() && results.notice().isEmpty());
  }

  @Override
  public void resultChanged() {
    Result result = results.result().orElse(null);
    upToDate.clear();
    stack.topControl = result == null ? empty : folder;
    layout();
    if (result != null) {
      showPages(Page.of(result));
      showCorner(result);
      Question question = result.request().question();
      if (!question.isPlan()
          && (shown == null || !shown.request().question().id().equals(question.id()))) {
        folder.setSelection(1);
      }
      if (shown == null && question.isPlan()) {
        turnToDetails();
      }
    }
    shown = result;
    catchUp();
  }

  /** A pick from the editor or the diagram turns to its table, unless a chart is being read. */
  @Override
  public void picked(Object origin) {
    boolean readsChart = front() instanceof PageTab tab && tab.page().chart().isPresent();
    if (origin == Results.TO_DETAILS || !(origin instanceof Tab || readsChart)) {
      turnToDetails();
    }
    catchUp();
  }

  void turnTo(String title) {
    turnTo(page -> page.title().equals(title));
    catchUp();
  }

  private void turnToDetails() {
    turnTo(page -> page.details(results.pick()));
  }

  private void turnTo(Predicate<Page> wanted) {
    Stream.of(folder.getItems())
        .filter(item -> item.getData() instanceof PageTab tab && wanted.test(tab.page()))
        .findFirst()
        .ifPresent(folder::setSelection);
  }

  @Override
  public boolean setFocus() {
    return shown == null ? empty.forceFocus() : front().control().setFocus() || folder.forceFocus();
  }

  private void catchUp() {
    results
        .result()
        .ifPresent(
            result -> {
              if (upToDate.add(front())) {
                front().show(result);
              }
              front().follow(result, results.pick());
            });
  }

  /** Tabs of the same title stay, with their order and their filter. */
  private void showPages(List<Page> pages) {
    List<String> titles = pages.stream().map(Page::title).toList();
    for (CTabItem item : folder.getItems()) {
      if (item.getData() instanceof PageTab tab && !titles.contains(tab.page().title())) {
        if (item == folder.getSelection()) {
          folder.setSelection(0);
        }
        tab.control().dispose();
        item.dispose();
      }
    }
    for (Page page : pages) {
      Stream.of(folder.getItems())
          .flatMap(item -> item.getData() instanceof PageTab tab ? Stream.of(tab) : Stream.empty())
          .filter(tab -> tab.page().title().equals(page.title()))
          .findFirst()
          .ifPresentOrElse(
              tab -> tab.setPage(page),
              () -> add(page.title(), new PageTab(folder, page), 1 + titles.indexOf(page.title())));
    }
  }

  private void showCorner(Result result) {
    Optional<Rewrite> offer = Rewrite.offeredBy(result);
    edit.setText(LegacyActionTools.escapeMnemonics(offer.map(Rewrite::label).orElse("")));
    edit.setVisible(offer.isPresent());
    file.setText(LegacyActionTools.escapeMnemonics(result.source().name() + ", policy"));
    policies.setItems(
        result.file().problem().policies().stream().map(Policy::name).toArray(String[]::new));
    policies.select(policies.indexOf(result.policy().name()));
    policies.getParent().layout();
    // The folder measures its corner anew only when it is given one.
    folder.setTopRight(null);
    folder.setTopRight(policies.getParent());
  }

  private void add(String title, Tab tab, int index) {
    CTabItem item = new CTabItem(folder, SWT.NONE, index);
    item.setText(LegacyActionTools.escapeMnemonics(title));
    item.setControl(tab.control());
    item.setData(tab);
  }

  private Tab front() {
    return (Tab) folder.getSelection().getData();
  }
}
