package org.simpol.dsl.ui.internal.editor;

import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.simpol.dsl.ide.Edit;
import org.simpol.dsl.ide.NetplanDocument;
import org.simpol.dsl.ui.internal.common.Edits;
import org.simpol.dsl.ui.internal.common.UiThread;
import org.simpol.model.files.MessageCodes;

/** Gives the text the standard layout. It is parsed in the background. */
public final class FormatTextCommand extends EditorCommand {
  @Override
  void run(ITextEditor editor, NetplanDocument snapshot, ITextSelection selection) {
    Job.createSystem(
            "Formatting",
            monitor -> {
              List<Edit> edits = snapshot.format();
              boolean broken =
                  edits.isEmpty()
                      && snapshot.issues().stream()
                          .anyMatch(issue -> issue.code().equals(MessageCodes.SYNTAX));
              UiThread.later(() -> finish(editor, snapshot, edits, broken));
            })
        .schedule();
  }

  private static void finish(
      ITextEditor editor, NetplanDocument snapshot, List<Edit> edits, boolean broken) {
    if (editor.getDocumentProvider() == null) {
      return;
    }
    if (broken) {
      refuse(editor, "Mend the syntax errors before formatting.");
    } else {
      Edits.apply(editor, snapshot, edits);
    }
  }
}
