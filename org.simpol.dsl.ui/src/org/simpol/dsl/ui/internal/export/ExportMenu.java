package org.simpol.dsl.ui.internal.export;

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

/** A tool bar button that drops down the ways to export. */
public final class ExportMenu extends Action {
  private final Shell shell;

  public ExportMenu(Shell shell) {
    super("Export", Icons.of("export"));
    this.shell = shell;
  }

  @Override
  public void runWithEvent(Event event) {
    Menu menu = new Menu(shell);
    for (Export export : Export.values()) {
      MenuItem item = new MenuItem(menu, SWT.PUSH);
      item.setText(export.label());
      item.addListener(
          SWT.Selection,
          chosen -> Results.get().result().ifPresent(result -> export.ask(shell, result)));
    }
    if (event.widget instanceof ToolItem button) {
      Rectangle bounds = button.getBounds();
      menu.setLocation(button.getParent().toDisplay(bounds.x, bounds.y + bounds.height));
    }
    // The chosen item hears of it only after the menu has hidden.
    menu.addListener(SWT.Hide, hidden -> shell.getDisplay().asyncExec(menu::dispose));
    menu.setVisible(true);
  }
}
