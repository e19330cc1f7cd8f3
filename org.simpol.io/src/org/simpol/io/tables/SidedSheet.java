package org.simpol.io.tables;

import java.util.List;
import java.util.function.Predicate;
import org.simpol.io.words.Heading;
import org.simpol.io.words.Heading.Side;

/**
 * A matrix whose nodes are written as "from A" and "to B", shown with those words in its corner.
 */
record SidedSheet(Sheet sheet, NodeNames nodes) implements Sheet.View {
  static boolean isHeader(Row row, NodeNames nodes) {
    return row.cells().stream().skip(1).filter(cell -> side(cell, nodes) != Side.NEITHER).count()
        > 1;
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    Side[] ofColumns = {Side.NEITHER};
    sheet.scan(
        row -> {
          boolean isHeader = isHeader(row, nodes);
          if (isHeader) {
            ofColumns[0] =
                row.cells().stream()
                    .skip(1)
                    .map(cell -> side(cell, nodes))
                    .filter(side -> side != Side.NEITHER)
                    .findFirst()
                    .orElseThrow();
          }
          List<String> cells =
              row.cells().stream().map(cell -> bare(cell, ofColumns[0], isHeader)).toList();
          Row plain = new Row(row.line(), cells, row.exact());
          String corner = (ofColumns[0] == Side.FROM ? "to/from " : "from/to ") + plain.cell(0);
          return visitor.test(
              isHeader && !nodes.has(plain.cell(0))
                  ? plain.with(0, corner.strip())
                  : isHeader ? row : plain);
        });
  }

  /** A word on the wrong side stays, and makes an unknown node. */
  private String bare(String cell, Side ofColumns, boolean inHeader) {
    Side side = side(cell, nodes);
    return side != Side.NEITHER && (side == ofColumns) == inHeader ? cell.split(" ", 2)[1] : cell;
  }

  private static Side side(String cell, NodeNames nodes) {
    String[] words = cell.split(" ", 2);
    return words.length == 2 && words[0].length() > 1 && nodes.has(words[1]) && !nodes.has(cell)
        ? Heading.of(words[0]).side()
        : Side.NEITHER;
  }
}
