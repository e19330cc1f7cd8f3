package org.simpol.dsl.ui.internal.common;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Rows of a label and a field, for dialogs and wizards. */
public final class Form {
  private static final int COLUMNS = 3;

  private final Composite grid;
  private final Runnable onChange;

  /** {@code onChange} runs whenever a field has changed. */
  public Form(Composite parent, Runnable onChange) {
    this.onChange = onChange;
    grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(COLUMNS).applyTo(grid);
    if (parent.getLayout() instanceof org.eclipse.swt.layout.GridLayout) {
      GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    }
  }

  public Composite control() {
    return grid;
  }

  /** A line of text. The hint shows while it is empty. */
  public Text text(String label, String hint) {
    return line(label, hint, COLUMNS - 1);
  }

  /** The same, with a button to choose a file. */
  public Text file(String label, String hint) {
    return path(label, hint, () -> new FileDialog(grid.getShell(), SWT.OPEN).open());
  }

  public Text folder(String label, String hint) {
    return path(label, hint, () -> new DirectoryDialog(grid.getShell()).open());
  }

  /** A list whose first item is chosen. */
  public Combo choice(String label, List<String> items) {
    new Label(grid, SWT.NONE).setText(label);
    Combo combo = new Combo(grid, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> onChange.run());
    GridDataFactory.fillDefaults().span(COLUMNS - 1, 1).applyTo(combo);
    return combo;
  }

  public Button check(String label) {
    new Label(grid, SWT.NONE);
    Button box = new Button(grid, SWT.CHECK);
    box.setText(label);
    box.addListener(SWT.Selection, event -> onChange.run());
    GridDataFactory.fillDefaults().span(COLUMNS - 1, 1).applyTo(box);
    return box;
  }

  /** Room below the fields for what comes of them, which the user can copy. */
  public Text output(int style, int width, int height) {
    Text text = new Text(grid, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | style);
    GridDataFactory.fillDefaults()
        .span(COLUMNS, 1)
        .grab(true, true)
        .hint(width, height)
        .applyTo(text);
    return text;
  }

  private Text path(String label, String hint, Supplier<@Nullable String> chooser) {
    Text text = line(label, hint, 1);
    Button button = new Button(grid, SWT.PUSH);
    button.setText("Browse…");
    button.addListener(
        SWT.Selection, event -> Optional.ofNullable(chooser.get()).ifPresent(text::setText));
    return text;
  }

  private Text line(String label, String hint, int span) {
    new Label(grid, SWT.NONE).setText(label);
    Text text = new Text(grid, SWT.BORDER);
    text.setMessage(hint);
    text.addModifyListener(event -> onChange.run());
    GridDataFactory.fillDefaults()
        .span(span, 1)
        .grab(true, false)
        .hint(360, SWT.DEFAULT)
        .applyTo(text);
    return text;
  }
}
