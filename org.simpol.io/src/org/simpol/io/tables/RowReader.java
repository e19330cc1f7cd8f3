package org.simpol.io.tables;

/** Reads the rows under one header. */
interface RowReader {
  /** Whether the row plainly holds demands. This is asked of every row, so it must be quick. */
  boolean isData(Row row);

  /** A row with the cells that it leaves to the rows above. */
  default Row completed(Row row) {
    return row;
  }

  /** Whether the row has a word such as "Total" in the place of a node. */
  boolean isTotal(Row row);

  /** Whether the row only goes on with the header, as one of units does. */
  boolean continuesHeader(Row row);

  /** Whether the row names what the block already has, and so may start another table. */
  boolean repeats(Row row, Block block);

  /** An empty block for the rows that follow. */
  Block newBlock(String caption, int line);

  void read(Row row, Block block);

  /** Says what only the whole block shows. */
  void finish(Block block);
}
