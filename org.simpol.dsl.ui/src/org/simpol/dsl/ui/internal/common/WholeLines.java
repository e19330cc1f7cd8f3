package org.simpol.dsl.ui.internal.common;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;

/** Whole lines of a document. */
public final class WholeLines {
  private WholeLines() {}

  /** The lines that hold two offsets and those between, with the last line's end. */
  public static Position around(IDocument document, int from, int to) {
    try {
      int start = document.getLineOffset(document.getLineOfOffset(from));
      int last = document.getLineOfOffset(to);
      return new Position(
          start, document.getLineOffset(last) + document.getLineLength(last) - start);
    } catch (BadLocationException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
