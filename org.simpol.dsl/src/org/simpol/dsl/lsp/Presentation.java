package org.simpol.dsl.lsp;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.xtext.ide.editor.syntaxcoloring.IHighlightedPositionAcceptor;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.folding.FoldingRangeService;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ide.Highlight;
import org.simpol.dsl.ide.Style;

/** Colours, folds and hovers. */
final class Presentation extends FoldingRangeService
    implements ISemanticHighlightingCalculator, IHoverService {
  private static final Pattern LINE = Pattern.compile("[^\r\n]+");

  @Override
  public void provideHighlightingFor(
      XtextResource resource, IHighlightedPositionAcceptor acceptor, CancelIndicator cancel) {
    OpenFile file = (OpenFile) resource;
    Matcher line = LINE.matcher(file.document().text());
    for (Highlight highlight : file.document().highlights()) {
      // Few editors take a token that runs over a line end, as a comment may.
      line.region(highlight.span().offset(), highlight.span().end());
      while (line.find()) {
        acceptor.addPosition(line.start(), line.end() - line.start(), tokenType(highlight.style()));
      }
    }
  }

  private static String tokenType(Style style) {
    return switch (style) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case NODE -> SemanticTokenTypes.Variable;
      case LINK -> SemanticTokenTypes.Function;
      case NAME -> SemanticTokenTypes.Class;
      case TAG -> SemanticTokenTypes.EnumMember;
      case NUMBER -> SemanticTokenTypes.Number;
      case UNIT -> SemanticTokenTypes.Type;
      case STRING -> SemanticTokenTypes.String;
      case COMMENT -> SemanticTokenTypes.Comment;
    };
  }

  @Override
  public List<FoldingRange> createFoldingRanges(
      Document content, XtextResource resource, CancelIndicator cancel) {
    OpenFile file = (OpenFile) resource;
    return file.document().folds().stream()
        .map(file::range)
        .map(range -> new FoldingRange(range.getStart().getLine(), range.getEnd().getLine()))
        .toList();
  }

  @Override
  public @Nullable Hover hover(
      Document content, XtextResource resource, HoverParams params, CancelIndicator cancel) {
    OpenFile file = (OpenFile) resource;
    return file.document()
        .hover(file.offset(params.getPosition()))
        .map(
            hover ->
                new Hover(
                    new MarkupContent(
                        MarkupKind.PLAINTEXT,
                        hover.title() + "\n" + String.join("\n", hover.lines())),
                    file.range(hover.span())))
        .orElse(null);
  }
}
