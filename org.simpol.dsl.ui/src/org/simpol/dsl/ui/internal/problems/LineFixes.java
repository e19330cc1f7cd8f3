package org.simpol.dsl.ui.internal.problems;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ide.Fix;
import org.simpol.dsl.ide.NetplanDocument;
import org.simpol.dsl.ui.internal.common.Edits;
import org.simpol.dsl.ui.internal.common.WholeLines;
import org.simpol.dsl.ui.internal.editor.Snapshots;
import org.simpol.model.files.Place;

/** The quick fixes for the cursor's line, but for those that a marker at the cursor offers. */
public final class LineFixes implements IQuickAssistProcessor {
  private record Offer(Fix fix) implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      Edits.apply(document, fix.edits());
    }

    @Override
    public String getDisplayString() {
      return fix.label();
    }

    @Override
    public @Nullable Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
      return null;
    }

    @Override
    public @Nullable Image getImage() {
      return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
      return null;
    }
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    IDocument document = context.getSourceViewer().getDocument();
    NetplanDocument snapshot = Snapshots.of(document);
    int from = context.getOffset();
    int to = from + Math.max(0, context.getLength());
    Position line = WholeLines.around(document, from, from);
    boolean hasMarkers = Snapshots.fileOf(document).isPresent();
    return snapshot.issues().stream()
        .filter(issue -> line.includes(issue.place().offset()))
        .filter(issue -> !(hasMarkers && isMarkerAt(issue.place(), from, to)))
        .flatMap(issue -> snapshot.fixes(issue).stream())
        .distinct()
        .map(Offer::new)
        .toArray(ICompletionProposal[]::new);
  }

  private static boolean isMarkerAt(Place place, int from, int to) {
    return place.length() == 0 || (place.offset() <= from && to <= place.offset() + place.length());
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
