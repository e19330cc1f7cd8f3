package org.simpol.dsl.ui.internal.export;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolItem;
import org.simpol.dsl.ui.internal.common.Icons;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.report.output.Format;

/** A tool bar button that drops down the ways to export. */
public final class ExportMenu extends Action {
  private final Shell shell;

  public ExportMenu(Shell shell) {
    super("Export", Icons.of("export"));
    this.shell = shell;
  }

  @Override
  public void runWithEvent(Event event) {
    Menu menu = menu(shell);
    if (event.widget instanceof ToolItem button) {
      Rectangle bounds = button.getBounds();
      menu.setLocation(button.getParent().toDisplay(bounds.x, bounds.y + bounds.height));
    }
    // The chosen item hears of it only after the menu has hidden.
    menu.addListener(SWT.Hide, hidden -> shell.getDisplay().asyncExec(menu::dispose));
    menu.setVisible(true);
  }

  /** The ways to export the result on show. */
  public static Menu menu(Shell shell) {
    Menu menu = new Menu(shell);
    for (Format format : List.of(Format.HTML, Format.CSV, Format.JSON)) {
      MenuItem item = new MenuItem(menu, SWT.PUSH);
      item.setText(
          switch (format) {
            case HTML -> "&Web Page…";
            case CSV -> "&CSV Tables…";
            case JSON -> "&JSON…";
          });
      item.addListener(
          SWT.Selection,
          chosen ->
              Results.get().result().ifPresent(result -> ReportSaver.ask(shell, result, format)));
    }
    new MenuItem(menu, SWT.SEPARATOR);
    MenuItem routers = new MenuItem(menu, SWT.PUSH);
    routers.setText("&Routers or a Lab…");
    routers.addListener(
        SWT.Selection,
        chosen -> Results.get().result().ifPresent(result -> RouterDialog.ask(shell, result)));
    return menu;
  }
}
