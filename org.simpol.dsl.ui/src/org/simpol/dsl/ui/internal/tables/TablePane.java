package org.simpol.dsl.ui.internal.tables;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.ask.SubjectMenu;
import org.simpol.dsl.ui.internal.common.Icons;
import org.simpol.dsl.ui.internal.common.UiThread;
import org.simpol.dsl.ui.internal.common.Views;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.sirius.SiriusHooks;
import org.simpol.report.Column;
import org.simpol.report.Subject;

/**
 * A sortable table under a title and a filter. Rows are found, filtered and sorted in the
 * background, and cells are worked out only when they scroll into sight.
 */
final class TablePane extends Composite {
  /** Rows come and go in portions: even virtual ones take the toolkit time. */
  private static final int ROWS_AT_ONCE = 4000;

  private final Label title;
  private final Text filter;
  private final Table table;
  private final TableColumns columns;
  private org.simpol.report.@Nullable Table<?> content;
  private @Nullable Rows<?> rows;
  private Rows.@Nullable Order order;
  private Subject selected = Subject.NOTHING;

  /** Whether to scroll to the selected row. Whoever sorts or filters wants to see the top. */
  private boolean reveal;

  /** Counts the updates, so that one that has been overtaken is dropped. */
  private final AtomicInteger updates = new AtomicInteger();

  /** {@code onSelect} gets what the row is about that the user has selected. */
  TablePane(Composite parent, Consumer<Subject> onSelect) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .spacing(8, 2)
        .extendedMargins(0, 0, 2, 0)
        .applyTo(this);
    title = new Label(this, SWT.NONE);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .indent(6, 0)
        .hint(1, SWT.DEFAULT)
        .applyTo(title);
    filter = new Text(this, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter");
    showFilter(true);
    table = new Table(this, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(1, 1).applyTo(table);
    columns = new TableColumns(table, this::sortBy);

    filter.addModifyListener(event -> rearrange());
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(
        SWT.Selection,
        event -> {
          int index = table.getSelectionIndex();
          if (rows != null && index >= 0 && index < rows.size()) {
            selected = rows.subject(index);
            onSelect.accept(selected);
          }
        });
    table.addListener(SWT.DefaultSelection, event -> Results.get().openPick(Views.activePage()));
    table.setMenu(menu());
  }

  void show(org.simpol.report.Table<?> shown) {
    content = shown;
    refresh();
  }

  /** Shows no rows, and a hint in place of the title. */
  void clear(String hint) {
    content = null;
    rows = null;
    table.setVisible(false);
    resize(0, updates.incrementAndGet(), () -> {});
    showFilter(false);
    title.setText(hint);
  }

  /** A hidden filter leaves its width to the title. */
  private void showFilter(boolean shown) {
    filter.setVisible(shown);
    GridDataFactory.swtDefaults().hint(shown ? 130 : 0, SWT.DEFAULT).applyTo(filter);
    layout();
  }

  /** Selects and reveals a row, now or once it is there. Anything else selects nothing. */
  void select(Subject row) {
    selected = row;
    reveal = true;
    markSelected();
  }

  private void markSelected() {
    int index = rows == null ? -1 : rows.indexOf(selected);
    int marked = table.getSelectionIndex();
    if (rows != null
        && marked >= 0
        && marked < rows.size()
        && index >= 0
        && rows.subject(marked).equals(selected)) {
      // Several rows may be about the same thing.
      return;
    }
    if (index < 0 || index >= table.getItemCount()) {
      table.deselectAll();
    } else if (!reveal) {
      int top = table.getTopIndex();
      table.select(index);
      table.setTopIndex(top);
    } else if (index != table.getSelectionIndex()) {
      table.setSelection(index);
    }
  }

  @Override
  public boolean setFocus() {
    // GTK selects the first row of a table that gets the focus, and the editor would jump to it.
    return table.getSelectionIndex() < 0 ? filter.setFocus() : table.setFocus();
  }

  private void sortBy(int column) {
    if (rows != null) {
      order = rows.orderAfterClickOn(column);
      rearrange();
    }
  }

  private void rearrange() {
    reveal = false;
    refresh();
  }

  private void refresh() {
    org.simpol.report.Table<?> source = content;
    if (source == null) {
      return;
    }
    int mine = updates.incrementAndGet();
    String words = filter.getText();
    Rows.Order wanted = order;
    ICoreRunnable work =
        monitor -> {
          if (mine == updates.get()) {
            Rows<?> found = Rows.of(source, words, wanted);
            whileCurrent(mine, () -> display(found, mine));
          }
        };
    Job.createSystem("Arranging a table", work).schedule();
  }

  private void display(Rows<?> found, int mine) {
    // GTK copies every row when a column comes or goes.
    if (!columns.suit(found) && table.getItemCount() > 0) {
      rows = null;
      resize(0, mine, () -> display(found, mine));
      return;
    }
    rows = found;
    // GTK scrolls after its cursor, which would else be pushed along as rows are removed.
    table.setSelection(0);
    table.deselectAll();
    table.clearAll();
    table.setTopIndex(0);
    table.setVisible(true);
    showFilter(!found.columns().stream().allMatch(Column::isNumeric));
    title.setText(LegacyActionTools.escapeMnemonics(found.title()));
    columns.show(found);
    resize(found.size(), mine, () -> {});
  }

  private void resize(int count, int mine, Runnable then) {
    int before = table.getItemCount();
    table.setItemCount(Math.max(before - ROWS_AT_ONCE, Math.min(count, before + ROWS_AT_ONCE)));
    if (table.getSelectionIndex() < 0) {
      markSelected();
    }
    if (table.getItemCount() == count) {
      then.run();
    } else {
      getDisplay().timerExec(1, () -> whileCurrent(mine, () -> resize(count, mine, then)));
    }
  }

  private void whileCurrent(int mine, Runnable change) {
    UiThread.later(
        () -> {
          if (!isDisposed() && mine == updates.get()) {
            change.run();
          }
        });
  }

  private void fill(TableItem item, int index) {
    // While GTK removes rows it asks for their cells, with an index of -1.
    if (rows != null && index >= 0 && index < rows.size()) {
      columns.fill(item, rows, index);
    }
  }

  private Menu menu() {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        items -> {
          if (table.getSelectionIndex() >= 0) {
            fill(items);
          }
        });
    return menu.createContextMenu(table);
  }

  private void fill(IMenuManager menu) {
    Results results = Results.get();
    SubjectMenu.fill(menu, selected);
    if (results.result().flatMap(result -> result.file().statements().of(selected)).isPresent()) {
      menu.add(Icons.action("&Open in Editor", () -> results.openPick(Views.activePage())));
    }
    if (selected instanceof Subject.OfDemand picked) {
      menu.add(Icons.action("Open Paths in &Sirius", () -> SiriusHooks.open(picked.demand())));
    }
    menu.add(Icons.action("&Copy Row", this::copy));
  }

  private void copy() {
    if (rows != null) {
      Clipboard clipboard = new Clipboard(getDisplay());
      String line = String.join("\t", rows.texts(table.getSelectionIndex()));
      clipboard.setContents(new Object[] {line}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }
}
