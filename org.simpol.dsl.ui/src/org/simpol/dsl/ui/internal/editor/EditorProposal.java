package org.simpol.dsl.ui.internal.editor;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ide.Edit;
import org.simpol.dsl.ide.Proposal;
import org.simpol.dsl.ide.Span;
import org.simpol.dsl.ui.internal.common.Edits;
import org.simpol.dsl.ui.internal.common.Icons;

/** A proposal in the list. It stays there for as long as what is typed still leads to it. */
final class EditorProposal implements ICompletionProposal, ICompletionProposalExtension2 {
  private final Proposal proposal;
  private final String text;
  private final Set<String> words;
  private @Nullable Point selection;

  /** Takes the text that the proposal was made for, and what all proposals for it would insert. */
  EditorProposal(Proposal proposal, String text, Set<String> words) {
    this.proposal = proposal;
    this.text = text;
    this.words = words;
  }

  @Override
  public boolean validate(IDocument document, int offset, @Nullable DocumentEvent event) {
    int start = proposal.edit().span().offset();
    try {
      String typed = document.get(start, offset - start);
      String label = proposal.label().toLowerCase(Locale.ROOT);
      String sought = typed.replace("\"", "").toLowerCase(Locale.ROOT);
      // Once a word is complete the list closes, so that Enter starts a new line.
      return !(event != null && words.contains(typed))
          && (typed.startsWith("\"") || !typed.endsWith(" "))
          && (isName() ? label.contains(sought) : label.startsWith(sought));
    } catch (BadLocationException cursorIsBeforeTheWord) {
      return false;
    }
  }

  private boolean isName() {
    return switch (proposal.kind()) {
      case NODE, LINK, TAG, FILE -> true;
      case KEYWORD, TEMPLATE, UNIT -> false;
    };
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
    IDocument document = viewer.getDocument();
    apply(document);
    if (!proposal.fields().isEmpty() && !LinkedModeModel.hasInstalledModel(document)) {
      try {
        stepThroughFields(viewer);
      } catch (BadLocationException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  @Override
  public void apply(IDocument document) {
    Edit edit = proposal.edit();
    int typedSince = document.getLength() - text.length();
    Span replaced = new Span(edit.span().offset(), Math.max(0, edit.span().length() + typedSince));
    Edits.apply(document, List.of(new Edit(replaced, edit.text())));
    selection = new Point(end(), 0);
  }

  private int end() {
    return proposal.edit().span().offset() + proposal.edit().text().length();
  }

  private void stepThroughFields(ITextViewer viewer) throws BadLocationException {
    LinkedModeModel model = new LinkedModeModel();
    for (Span field : proposal.fields()) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      group.addPosition(new LinkedPosition(viewer.getDocument(), field.offset(), field.length()));
      model.addGroup(group);
    }
    model.forceInstall();
    LinkedModeUI steps = new EditorLinkedModeUI(model, viewer);
    steps.setExitPosition(viewer, end(), 0, Integer.MAX_VALUE);
    steps.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
    steps.enter();
    IRegion first = steps.getSelectedRegion();
    selection = new Point(first.getOffset(), first.getLength());
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return selection;
  }

  @Override
  public String getDisplayString() {
    return proposal.label();
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return isName() || proposal.detail().isEmpty() ? null : HoverProvider.escape(proposal.detail());
  }

  @Override
  public Image getImage() {
    return Icons.ofKind(proposal.kind());
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
