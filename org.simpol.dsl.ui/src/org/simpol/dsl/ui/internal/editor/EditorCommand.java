package org.simpol.dsl.ui.internal.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ide.NetplanDocument;
import org.simpol.dsl.ui.internal.common.Edits;

/** A command on the active editor, if that shows a network. */
abstract class EditorCommand extends AbstractHandler {
  abstract void run(ITextEditor editor, NetplanDocument snapshot, ITextSelection selection);

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor
        && Snapshots.isNetplan(editor)
        && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
      run(editor, Snapshots.of(Edits.documentOf(editor)), selection);
    }
    return null;
  }

  /** Says in the status line why nothing happened. */
  static void refuse(ITextEditor editor, String reason) {
    editor.getAdapter(IEditorStatusLine.class).setMessage(true, reason, null);
  }
}
