package org.simpol.cli.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ide.Highlight;
import org.simpol.dsl.ide.Style;

/** Colours, folds and hovers. */
final class Presentation {
  private static final Pattern LINE = Pattern.compile("[^\r\n]+");

  private Presentation() {}

  /** A type of token for each style, in their order. */
  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        Stream.of(Style.values()).map(Presentation::tokenType).toList(), List.of());
  }

  /** Five numbers for each token, with its place counted from that of the one before. */
  static SemanticTokens tokens(OpenFile file) {
    List<Integer> data = new ArrayList<>();
    Position last = new Position();
    Matcher line = LINE.matcher(file.document().text());
    for (Highlight highlight : file.document().highlights()) {
      // Few editors take a token that runs over a line end, as a comment may.
      line.region(highlight.span().offset(), highlight.span().end());
      while (line.find()) {
        Position at = file.position(line.start());
        int lines = at.getLine() - last.getLine();
        int column = at.getCharacter() - (lines == 0 ? last.getCharacter() : 0);
        data.addAll(
            List.of(lines, column, line.end() - line.start(), highlight.style().ordinal(), 0));
        last = at;
      }
    }
    return new SemanticTokens(data);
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

  static List<FoldingRange> folds(OpenFile file) {
    return file.document().folds().stream()
        .map(file::range)
        .map(range -> new FoldingRange(range.getStart().getLine(), range.getEnd().getLine()))
        .toList();
  }

  static @Nullable Hover hover(OpenFile file, Position caret) {
    return file.document()
        .hover(file.offset(caret))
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
