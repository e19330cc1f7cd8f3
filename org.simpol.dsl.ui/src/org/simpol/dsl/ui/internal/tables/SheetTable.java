package org.simpol.dsl.ui.internal.tables;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.common.UiThread;
import org.simpol.dsl.ui.internal.results.Pick;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.sirius.SiriusHooks;
import org.simpol.report.view.Column;
import org.simpol.report.view.Sheet;
import org.simpol.solver.Demand;

/**
 * A sortable table under a title and a filter. Rows are found, filtered and sorted in the
 * background, and cells are worked out only when they scroll into sight.
 */
final class SheetTable extends Composite {
  /** Rows come and go in portions: even virtual ones take the toolkit time. */
  private static final int ROWS_AT_ONCE = 4000;

  private final Label title;
  private final Text filter;
  private final Table table;
  private final TableColumns columns;
  private @Nullable Supplier<Rows<?>> content;
  private @Nullable Rows<?> rows;
  private Rows.@Nullable Order order;
  private Object selected = Pick.NOTHING;

  /** Whether to scroll to the selected row. Whoever sorts or filters wants to see the top. */
  private boolean reveal;

  /** Counts the updates, so that one that has been overtaken is dropped. */
  private final AtomicInteger updates = new AtomicInteger();

  /** {@code onSelect} gets the row that the user has selected. */
  SheetTable(Composite parent, Consumer<Object> onSelect) {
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
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(filter);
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
            selected = rows.get(index);
            onSelect.accept(selected);
          }
        });
    table.addListener(SWT.DefaultSelection, event -> Results.get().openPick(page()));
    table.setMenu(menu());
  }

  /** Shows a sheet, which is made in the background. */
  <T> void show(Supplier<Sheet<T>> sheet) {
    content = () -> new Rows<>(sheet.get());
    refresh();
  }

  /** Shows no rows, and a hint in place of the title. */
  void clear(String hint) {
    content = null;
    rows = null;
    table.setVisible(false);
    resize(0, updates.incrementAndGet(), () -> {});
    filter.setVisible(false);
    title.setText(hint);
  }

  /** Selects and reveals a row, now or once it is there. Anything else selects nothing. */
  void select(Object row) {
    selected = row;
    reveal = true;
    markSelected();
  }

  private void markSelected() {
    int index = rows == null ? -1 : rows.indexOf(selected);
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
    Supplier<Rows<?>> source = content;
    if (source == null) {
      return;
    }
    int mine = updates.incrementAndGet();
    String words = filter.getText();
    Rows.Order wanted = order;
    ICoreRunnable work =
        monitor -> {
          if (mine == updates.get()) {
            Rows<?> found = source.get().arranged(words, wanted);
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
    filter.setVisible(!found.columns().stream().allMatch(Column::isNumeric));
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
    Menu menu = new Menu(table);
    MenuItem open = item(menu, "&Open in Editor", () -> Results.get().openPick(page()));
    MenuItem sirius =
        item(menu, "Open Paths in &Sirius", () -> SiriusHooks.open((Demand) selected));
    MenuItem copy = item(menu, "&Copy Row", this::copy);
    menu.addListener(
        SWT.Show,
        event -> {
          boolean any = table.getSelectionIndex() >= 0;
          Pick pick = Results.get().pick();
          open.setEnabled(
              any
                  && Results.get()
                      .result()
                      .flatMap(result -> result.reading().places().of(pick))
                      .isPresent());
          sirius.setEnabled(any && selected instanceof Demand);
          copy.setEnabled(any);
        });
    return menu;
  }

  private static MenuItem item(Menu menu, String label, Runnable work) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(label);
    item.addListener(SWT.Selection, event -> work.run());
    return item;
  }

  private void copy() {
    if (rows != null) {
      Clipboard clipboard = new Clipboard(getDisplay());
      String line = String.join("\t", rows.texts(table.getSelectionIndex()));
      clipboard.setContents(new Object[] {line}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  private static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
  }
}
