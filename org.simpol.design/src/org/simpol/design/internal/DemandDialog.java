package org.simpol.design.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.simpol.report.result.Demand;
import org.simpol.report.sirius.DiagramTexts;
import org.simpol.report.text.Figures;

/** Asks which of the demands on a node or a link to show. */
final class DemandDialog extends Dialog {
  private static final List<String> COLUMNS =
      List.of("Demand", "From", "To", "Here", "Size", "Paths");
  private static final List<Integer> WEIGHTS = List.of(6, 3, 3, 3, 3, 2);
  private static final int FIRST_NUMBER = COLUMNS.indexOf("Here");

  private final String title;
  private final List<PassingDemand> all;
  private List<PassingDemand> shown;
  private @Nullable Demand chosen;

  DemandDialog(Shell parent, String title, List<PassingDemand> traffic) {
    super(parent);
    this.title = title;
    this.all = traffic;
    this.shown = traffic;
  }

  /** Opens the dialog and waits for the answer. */
  Optional<Demand> ask() {
    return open() == OK ? Optional.ofNullable(chosen) : Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Show Paths", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Text filter = new Text(area, SWT.BORDER);
    filter.setMessage("Filter by demand or node");
    GridDataFactory.fillDefaults().applyTo(filter);
    Table table = createTable(area);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, shown.get(event.index)));
    table.addListener(SWT.Selection, event -> choose(table.getSelectionIndex()));
    table.addListener(SWT.DefaultSelection, event -> okPressed());
    filter.addModifyListener(event -> list(table, filter.getText()));
    filter.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN) {
            table.setFocus();
          }
        });
    list(table, "");
    return area;
  }

  private Table createTable(Composite area) {
    Composite frame = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(95), convertHeightInCharsToPixels(18))
        .applyTo(frame);
    TableColumnLayout layout = new TableColumnLayout();
    frame.setLayout(layout);
    Table table = new Table(frame, SWT.VIRTUAL | SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    for (int i = 0; i < COLUMNS.size(); i++) {
      TableColumn column = new TableColumn(table, i < FIRST_NUMBER ? SWT.LEFT : SWT.RIGHT);
      column.setText(COLUMNS.get(i));
      layout.setColumnData(column, new ColumnWeightData(WEIGHTS.get(i)));
    }
    return table;
  }

  private void list(Table table, String filter) {
    String wanted = filter.strip().toLowerCase(Locale.ROOT);
    shown = all.stream().filter(traffic -> names(traffic.demand()).contains(wanted)).toList();
    table.removeAll();
    table.setItemCount(shown.size());
    table.select(0);
    choose(shown.isEmpty() ? -1 : 0);
  }

  private void choose(int row) {
    chosen = row < 0 ? null : shown.get(row).demand();
    if (getButton(IDialogConstants.OK_ID) != null) {
      getButton(IDialogConstants.OK_ID).setEnabled(chosen != null);
    }
  }

  private static String names(Demand demand) {
    return String.join(" ", demand.getName(), demand.getFrom().getName(), demand.getTo().getName())
        .toLowerCase(Locale.ROOT);
  }

  private static void fill(TableItem row, PassingDemand traffic) {
    Demand demand = traffic.demand();
    row.setText(
        new String[] {
          demand.getName(),
          demand.getFrom().getName(),
          demand.getTo().getName(),
          DiagramTexts.rate(demand, traffic.flow()),
          DiagramTexts.rate(demand, demand.getSize()),
          demand.getPaths().isEmpty() ? "IGP" : Figures.count(demand.getPaths().size())
        });
  }
}
