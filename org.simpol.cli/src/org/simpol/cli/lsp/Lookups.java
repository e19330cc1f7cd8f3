package org.simpol.cli.lsp;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.simpol.dsl.ide.OutlineItem;
import org.simpol.dsl.ide.Span;

/** Finds things in a text: definitions, references, occurrences and the outline. */
final class Lookups {
  private Lookups() {}

  static List<Location> definitions(OpenFile file, Position caret) {
    int offset = file.offset(caret);
    Range top = new Range(new Position(), new Position());
    return Stream.concat(
            file.document().definition(offset).stream().map(file::location),
            file.document().tableAt(offset).filter(Files::isRegularFile).stream()
                .map(table -> new Location(table.normalize().toUri().toString(), top)))
        .toList();
  }

  static List<Location> references(OpenFile file, ReferenceParams params) {
    int offset = file.offset(params.getPosition());
    boolean all = params.getContext() == null || params.getContext().isIncludeDeclaration();
    Optional<Span> definition = file.document().definition(offset);
    return file.document().occurrences(offset).stream()
        .filter(span -> all || !definition.equals(Optional.of(span)))
        .map(file::location)
        .toList();
  }

  static List<DocumentHighlight> occurrences(OpenFile file, Position caret) {
    return file.document().occurrences(file.offset(caret)).stream()
        .map(span -> new DocumentHighlight(file.range(span)))
        .toList();
  }

  /** A tree if the editor says that it takes one, else its leaves. */
  @SuppressWarnings("deprecation") // The protocol has no other answer for such editors.
  static List<Either<SymbolInformation, DocumentSymbol>> outline(OpenFile file, Session session) {
    List<OutlineItem> items = file.document().outline();
    if (session.takes(
        client ->
            client.getDocumentSymbol() != null
                && Boolean.TRUE.equals(
                    client.getDocumentSymbol().getHierarchicalDocumentSymbolSupport()))) {
      return symbols(items, file).stream()
          .map(Either::<SymbolInformation, DocumentSymbol>forRight)
          .toList();
    }
    return items.stream()
        .flatMap(item -> item.children().isEmpty() ? Stream.of(item) : item.children().stream())
        .map(item -> new SymbolInformation(item.label(), kindOf(item), file.location(item.name())))
        .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
        .toList();
  }

  private static List<DocumentSymbol> symbols(List<OutlineItem> items, OpenFile file) {
    return items.stream()
        .map(
            item ->
                new DocumentSymbol(
                    item.label(),
                    kindOf(item),
                    file.range(item.span()),
                    file.range(item.name()),
                    item.detail(),
                    symbols(item.children(), file)))
        .toList();
  }

  private static SymbolKind kindOf(OutlineItem item) {
    return switch (item.kind()) {
      case NETWORK -> SymbolKind.Module;
      case GROUP -> SymbolKind.Namespace;
      case NODE -> SymbolKind.Variable;
      case LINK -> SymbolKind.Interface;
      case DEMAND -> SymbolKind.Event;
      case TABLE -> SymbolKind.File;
      case RISK -> SymbolKind.Array;
      case POLICY -> SymbolKind.Struct;
    };
  }
}
