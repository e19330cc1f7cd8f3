package org.simpol.dsl.ui.internal.editor;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Position;
import org.eclipse.ui.texteditor.ITextEditor;
import org.simpol.dsl.ide.Edit;
import org.simpol.dsl.ide.NetplanDocument;
import org.simpol.dsl.ide.Span;
import org.simpol.dsl.ui.internal.common.Edits;
import org.simpol.dsl.ui.internal.common.WholeLines;

/** Turns the selected lines into comments, or back if they all are. */
public final class ToggleCommentCommand extends EditorCommand {
  private static final Pattern START = Pattern.compile("(?m)^[ \\t]*(?=\\S)(// ?)?");

  @Override
  void run(ITextEditor editor, NetplanDocument snapshot, ITextSelection selection) {
    int last = selection.getOffset() + Math.max(0, selection.getLength() - 1);
    Position lines = WholeLines.around(Edits.documentOf(editor), selection.getOffset(), last);
    List<MatchResult> starts =
        START
            .matcher(snapshot.text())
            .region(lines.offset, lines.offset + lines.length)
            .results()
            .toList();
    boolean allComments = starts.stream().allMatch(start -> start.start(1) >= 0);
    List<Edit> edits =
        starts.stream()
            .map(
                start ->
                    allComments
                        ? new Edit(new Span(start.start(1), start.end(1) - start.start(1)), "")
                        : new Edit(new Span(start.start(), 0), "// "))
            .toList();
    if (Edits.apply(editor, snapshot, edits) && selection.getLength() > 0) {
      // The same lines stay selected, so that the key undoes itself.
      int growth =
          edits.stream().mapToInt(edit -> edit.text().length() - edit.span().length()).sum();
      editor.selectAndReveal(lines.offset, lines.length + growth);
    }
  }
}
