package org.simpol.model.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Where the lines of a text start, whatever ends them. Lines count from 0 here. */
public final class LineIndex {
  private final int[] starts;

  public LineIndex(String text) {
    starts = IntStream.rangeClosed(0, text.length()).filter(at -> startsLine(text, at)).toArray();
  }

  private static boolean startsLine(String text, int offset) {
    char before = offset == 0 ? '\n' : text.charAt(offset - 1);
    return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
  }

  public int count() {
    return starts.length;
  }

  public int startOf(int line) {
    return starts[line];
  }

  public int lineAt(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }

  public Place place(Path file, int offset, int length) {
    int line = lineAt(offset);
    return new Place(file, line + 1, offset - starts[line] + 1, offset, length);
  }
}
