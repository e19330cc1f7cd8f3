package org.simpol.dsl.ui.internal.tables;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.results.Pick;
import org.simpol.dsl.ui.internal.results.Reading;
import org.simpol.dsl.ui.internal.results.Request;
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
  private final Tab links;
  private final Tab demands;
  private final Tab tradeoff;
  private final Tab failures;

  /** The pages that already show the latest result. */
  private final Set<Tab> upToDate = new HashSet<>();

  private @Nullable Reading shown;

  ResultTabs(Composite parent, IWorkbenchPage page) {
    super(parent, SWT.NONE);
    setLayout(stack);
    empty = new Composite(this, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(8, 8).applyTo(empty);
    hint = new Label(empty, SWT.NONE);
    hint.setText("Open a .netplan file and press F9 to plan it.");

    folder = new CTabFolder(this, SWT.TOP | SWT.FLAT);
    add("Summary", new SummaryTab(folder));
    links = add("Links", new LinksTab(folder));
    demands = add("Demands", new DemandsTab(folder));
    tradeoff = add("Trade-off", new TradeoffTab(folder, page));
    failures = add("Failures", new FailuresTab(folder, page));
    folder.setSelection(0);
    folder.addListener(SWT.Selection, event -> catchUp());

    Composite corner = new Composite(folder, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(corner);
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
    hint.setVisible(results.activity().isEmpty() && results.notice().isEmpty());
  }

  @Override
  public void resultChanged() {
    Result result = results.result().orElse(null);
    upToDate.clear();
    stack.topControl = result == null ? empty : folder;
    layout();
    if (result != null && result.reading() != shown) {
      showPolicies(result);
      result.findings().tradeoff().ifPresent(found -> turnTo(tradeoff));
      result.findings().failures().ifPresent(found -> turnTo(failures));
      if (result.request().kind() == Request.Kind.PLAN
          && (front() == tradeoff || front() == failures)) {
        folder.setSelection(0);
      }
    }
    shown = result == null ? null : result.reading();
    catchUp();
  }

  /** A pick from the editor or the diagram turns to its table, unless the curve is being read. */
  @Override
  public void picked(Object origin) {
    Pick pick = results.pick();
    if (!(origin instanceof Tab) && front() != tradeoff) {
      if (pick instanceof Pick.OfDemand) {
        turnTo(demands);
      } else if (pick instanceof Pick.OfChannel || pick instanceof Pick.OfNode) {
        turnTo(links);
      }
    }
    catchUp();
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

  private void showPolicies(Result result) {
    file.setText(LegacyActionTools.escapeMnemonics(result.source().name() + ", policy"));
    policies.setItems(
        result.problem().policies().stream().map(Policy::name).toArray(String[]::new));
    policies.select(policies.indexOf(result.plan().policy().name()));
    policies.getParent().layout();
    // The folder measures its corner anew only when it is given one.
    folder.setTopRight(null);
    folder.setTopRight(policies.getParent());
  }

  private Tab add(String title, Tab tab) {
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(title);
    item.setControl(tab.control());
    item.setData(tab);
    return tab;
  }

  private Tab front() {
    return (Tab) folder.getSelection().getData();
  }

  private void turnTo(Tab tab) {
    Stream.of(folder.getItems())
        .filter(item -> item.getData() == tab)
        .forEach(folder::setSelection);
  }
}
