package org.simpol.dsl.ui.internal.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ide.NetplanDocument;
import org.simpol.dsl.ide.Proposal;

/** Proposes keywords, statements, names and units for the place of the cursor. */
public final class ProposalProcessor implements IContentAssistProcessor {
  private static final Pattern NUMBER_AT_END = Pattern.compile("\\s[0-9.]+$");

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    NetplanDocument snapshot = Snapshots.of(viewer.getDocument());
    if (followsNumber(snapshot.text(), offset)) {
      // Said without reading the file: a slow answer brings up a placeholder, which takes Enter
      // too.
      return new ICompletionProposal[0];
    }
    List<Proposal> proposals =
        offset > snapshot.text().length() ? List.of() : snapshot.complete(offset);
    Set<String> words = new HashSet<>();
    proposals.forEach(proposal -> words.add(proposal.edit().text()));
    // The list also opens by itself as one types. Where the word or number before the cursor is
    // whole, it would take the Enter that was meant to end the line.
    if (proposals.stream()
        .anyMatch(proposal -> followsWholeWord(proposal, snapshot.text(), offset))) {
      return new ICompletionProposal[0];
    }
    return proposals.stream()
        .map(proposal -> new EditorProposal(proposal, snapshot.text(), words))
        .toArray(ICompletionProposal[]::new);
  }

  private static boolean followsNumber(String text, int cursor) {
    int end = Math.min(cursor, text.length());
    return NUMBER_AT_END.matcher(text).region(text.lastIndexOf('\n', end - 1) + 1, end).find();
  }

  private static boolean followsWholeWord(Proposal proposal, String text, int cursor) {
    String typed = text.substring(proposal.edit().span().offset(), cursor);
    return typed.isEmpty()
        ? cursor > 0 && Character.isLetterOrDigit(text.charAt(cursor - 1))
        : typed.equals(proposal.edit().text());
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
