package org.simpol.dsl.lsp;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.xtext.findReferences.IReferenceFinder.IResourceAccess;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.simpol.dsl.ide.Span;

/** Definitions, references and occurrences. */
final class Navigation extends DocumentSymbolService implements IDocumentHighlightService {
  @Override
  public List<Location> getDefinitions(
      Document content,
      XtextResource resource,
      DefinitionParams params,
      IResourceAccess access,
      CancelIndicator cancel) {
    OpenFile file = (OpenFile) resource;
    int offset = file.offset(params.getPosition());
    Range top = new Range(new Position(), new Position());
    return Stream.concat(
            file.document().definition(offset).stream()
                .map(span -> new Location(params.getTextDocument().getUri(), file.range(span))),
            file.document().tableAt(offset).filter(Files::isRegularFile).stream()
                .map(table -> new Location(table.normalize().toUri().toString(), top)))
        .toList();
  }

  @Override
  public List<Location> getReferences(
      Document content,
      XtextResource resource,
      ReferenceParams params,
      IResourceAccess access,
      IResourceDescriptions index,
      CancelIndicator cancel) {
    OpenFile file = (OpenFile) resource;
    int offset = file.offset(params.getPosition());
    boolean all = params.getContext() == null || params.getContext().isIncludeDeclaration();
    Optional<Span> definition = file.document().definition(offset);
    return file.document().occurrences(offset).stream()
        .filter(span -> all || !definition.equals(Optional.of(span)))
        .map(span -> new Location(params.getTextDocument().getUri(), file.range(span)))
        .toList();
  }

  @Override
  public List<DocumentHighlight> getDocumentHighlights(
      Document content,
      XtextResource resource,
      DocumentHighlightParams params,
      CancelIndicator cancel) {
    OpenFile file = (OpenFile) resource;
    return file.document().occurrences(file.offset(params.getPosition())).stream()
        .map(span -> new DocumentHighlight(file.range(span)))
        .toList();
  }

  /** The outline, for editors that do not say that they take a tree. */
  @Override
  public List<DocumentSymbol> getSymbols(XtextResource resource, CancelIndicator cancel) {
    return Outline.of((OpenFile) resource).stream()
        .flatMap(
            symbol ->
                symbol.getChildren().isEmpty() ? Stream.of(symbol) : symbol.getChildren().stream())
        .toList();
  }
}
