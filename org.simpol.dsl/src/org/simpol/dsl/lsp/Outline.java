package org.simpol.dsl.lsp;

import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.simpol.dsl.ide.OutlineItem;

/** The outline as a tree of symbols. */
final class Outline extends HierarchicalDocumentSymbolService {
  @Override
  public List<DocumentSymbol> getSymbols(XtextResource resource, CancelIndicator cancel) {
    return of((OpenFile) resource);
  }

  static List<DocumentSymbol> of(OpenFile file) {
    return symbols(file.document().outline(), file);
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
