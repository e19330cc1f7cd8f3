package org.simpol.dsl.ui.internal.editor;

import java.nio.file.Files;
import java.util.Optional;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ide.Highlight;
import org.simpol.dsl.ide.NetplanDocument;
import org.simpol.dsl.ide.Span;
import org.simpol.dsl.ui.internal.common.Source;

/** Leads from a name to its definition, and from a statement to the table. */
public final class Hyperlinks extends AbstractHyperlinkDetector {
  private record Jump(Span from, String label, Runnable go) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(from.offset(), from.length());
    }

    @Override
    public String getTypeLabel() {
      return label;
    }

    @Override
    public String getHyperlinkText() {
      return label;
    }

    @Override
    public void open() {
      go.run();
    }
  }

  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean canShowMultiple) {
    ITextEditor editor = getAdapter(ITextEditor.class);
    if (!Snapshots.isNetplan(editor)) {
      return null;
    }
    NetplanDocument snapshot = Snapshots.of(viewer.getDocument());
    return toDefinition(editor, snapshot, region.getOffset())
        .or(() -> toTable(editor, snapshot, region.getOffset()))
        .map(jump -> new IHyperlink[] {jump})
        .orElse(null);
  }

  private static Optional<Jump> toDefinition(ITextEditor editor, NetplanDocument text, int offset) {
    return text.definition(offset)
        .map(
            target ->
                new Jump(
                    text.nameAt(offset).orElseThrow(),
                    "Go to Definition",
                    () -> editor.selectAndReveal(target.offset(), target.length())));
  }

  private static Optional<Jump> toTable(ITextEditor editor, NetplanDocument text, int offset) {
    return text.tableAt(offset)
        .filter(Files::isRegularFile)
        .map(
            table ->
                new Jump(
                    text.highlights().stream()
                        .map(Highlight::span)
                        .filter(word -> word.end() >= offset)
                        .findFirst()
                        .orElseThrow(),
                    "Open Table",
                    () -> Source.of(table).open(editor.getSite().getPage())));
  }
}
