package org.simpol.dsl.ui.internal.common;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.simpol.dsl.ide.Edit;
import org.simpol.dsl.ide.NetplanDocument;
import org.simpol.dsl.ide.Span;

/** Applies the language's edits to a document. */
public final class Edits {
  /** Beyond this many, one replacement is much quicker, though markers lose their places. */
  private static final int MOST_SEPARATE = 300;

  private Edits() {}

  /** Makes the edits as one step of Undo. */
  public static void apply(IDocument document, List<Edit> edits) {
    IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    if (undo != null) {
      undo.beginCompoundChange();
    }
    try {
      List<Edit> steps = edits.size() > MOST_SEPARATE ? joined(document.get(), edits) : edits;
      for (int i = steps.size() - 1; i >= 0; i--) {
        Edit edit = steps.get(i);
        document.replace(edit.span().offset(), edit.span().length(), edit.text());
      }
    } catch (BadLocationException e) {
      throw new IllegalArgumentException(e);
    } finally {
      if (undo != null) {
        undo.endCompoundChange();
      }
    }
  }

  /**
   * Makes the edits if the editor is writable and still holds the snapshot's text; says whether.
   */
  public static boolean apply(ITextEditor editor, NetplanDocument snapshot, List<Edit> edits) {
    IDocument document = documentOf(editor);
    boolean writable =
        !(editor instanceof ITextEditorExtension2 guarded) || guarded.validateEditorInputState();
    if (!writable || !document.get().equals(snapshot.text())) {
      return false;
    }
    ITextViewer viewer = editor.getAdapter(ITextViewer.class);
    int top = viewer.getTopIndex();
    int cursor = viewer.getSelectedRange().x;
    apply(document, edits);
    if (edits.size() > MOST_SEPARATE) {
      int shift =
          edits.stream()
              .filter(edit -> edit.span().end() <= cursor)
              .mapToInt(edit -> edit.text().length() - edit.span().length())
              .sum();
      viewer.setSelectedRange(Math.min(cursor + shift, document.getLength()), 0);
      viewer.setTopIndex(top);
    }
    return true;
  }

  /** The text that an editor shows. */
  public static IDocument documentOf(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  private static List<Edit> joined(String text, List<Edit> edits) {
    int start = edits.get(0).span().offset();
    int end = edits.get(edits.size() - 1).span().end();
    String edited = Edit.apply(text.substring(0, end), edits).substring(start);
    return List.of(new Edit(new Span(start, end - start), edited));
  }
}
