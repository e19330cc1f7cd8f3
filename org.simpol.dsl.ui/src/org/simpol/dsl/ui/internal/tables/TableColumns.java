package org.simpol.dsl.ui.internal.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.simpol.dsl.ui.internal.common.Colors;
import org.simpol.report.Column;
import org.simpol.report.diagram.Rgb;

/** The columns of a {@link TablePane}: their titles, widths and colour samples. */
final class TableColumns {
  private static final int MEASURED_ROWS = 40;
  private static final int WIDEST = 190;
  private static final int PADDING = 20;
  private static final int SORT_ARROW = 18;
  private static final int SWATCH = 16;
  private static final Set<Column.Kind> LEFT_ALIGNED =
      Set.of(Column.Kind.TEXT, Column.Kind.UTILIZATION, Column.Kind.PATH);

  private final Table table;
  private final IntConsumer onClick;
  private final Map<Rgb, Image> swatches = new HashMap<>();
  private List<String> titles = List.of();

  TableColumns(Table table, IntConsumer onClick) {
    this.table = table;
    this.onClick = onClick;
    table.addDisposeListener(event -> swatches.values().forEach(Image::dispose));
  }

  boolean suit(Rows<?> rows) {
    return titles.equals(titles(rows));
  }

  /** Makes the columns suit the rows. They widen where they must, and never narrow. */
  void show(Rows<?> rows) {
    if (!suit(rows)) {
      titles = titles(rows);
      Stream.of(table.getColumns()).forEach(TableColumn::dispose);
      rows.columns().forEach(this::add);
      // GTK stretches the last column, which would carry its numbers far off to the right.
      if (rows.columns().get(titles.size() - 1).isNumeric()) {
        new TableColumn(table, SWT.NONE).setWidth(PADDING);
      }
    }
    table.setSortColumn(
        rows.order().map(by -> table.getColumn(titles.indexOf(by.column()))).orElse(null));
    table.setSortDirection(
        rows.order().map(by -> by.descending() ? SWT.DOWN : SWT.UP).orElse(SWT.NONE));
    widen(rows);
  }

  void fill(TableItem item, Rows<?> rows, int row) {
    item.setText(rows.texts(row).toArray(String[]::new));
    for (int column = 0; column < titles.size(); column++) {
      Optional<Rgb> color = rows.color(row, column);
      if (color.isPresent()) {
        item.setImage(column, swatches.computeIfAbsent(color.get(), this::swatch));
      }
    }
  }

  private static List<String> titles(Rows<?> rows) {
    return rows.columns().stream().map(Column::title).toList();
  }

  private void add(Column<?> column) {
    int index = table.getColumnCount();
    // A colour sample always sits at the left, and its number belongs next to it.
    TableColumn added =
        new TableColumn(table, LEFT_ALIGNED.contains(column.kind()) ? SWT.LEFT : SWT.RIGHT);
    added.setText(column.title());
    added.setToolTipText(column.help().isEmpty() ? null : column.help());
    added.addListener(SWT.Selection, event -> onClick.accept(index));
  }

  private void widen(Rows<?> rows) {
    int stride = Math.max(1, rows.size() / MEASURED_ROWS);
    List<List<String>> sample =
        IntStream.iterate(
                0,
                row -> row < rows.size(),
                row -> row < MEASURED_ROWS / 2 ? row + 1 : row + stride)
            .mapToObj(rows::texts)
            .toList();
    GC gc = new GC(table);
    for (int index = 0; index < titles.size(); index++) {
      int width = gc.stringExtent(titles.get(index)).x + SORT_ARROW;
      for (List<String> texts : sample) {
        int swatch = rows.color(0, index).isPresent() ? SWATCH : 0;
        width = Math.max(width, gc.stringExtent(texts.get(index)).x + swatch);
      }
      TableColumn column = table.getColumn(index);
      int limit = index == titles.size() - 1 ? Integer.MAX_VALUE : WIDEST;
      column.setWidth(Math.max(column.getWidth(), Math.min(limit, width + PADDING)));
    }
    gc.dispose();
  }

  private Image swatch(Rgb color) {
    RGB fill = Colors.on(color, table.getBackground()).getRGB();
    ImageData square = new ImageData(SWATCH, SWATCH, 8, new PaletteData(fill));
    for (int pixel = 0; pixel < SWATCH * SWATCH; pixel++) {
      int x = pixel % SWATCH;
      int y = pixel / SWATCH;
      square.setAlpha(x, y, x >= 2 && x < SWATCH - 4 && y >= 3 && y < SWATCH - 3 ? 255 : 0);
    }
    return new Image(table.getDisplay(), square);
  }
}
