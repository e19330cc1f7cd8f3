package org.simpol.dsl.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ide.Hover;
import org.simpol.dsl.ui.internal.results.Results;

/** Explains the word under the mouse, and adds a link's load in the latest result. */
public final class HoverProvider implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  /** Runs on the UI thread, so it looks at no more than the letters around the mouse. */
  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    IDocument document = viewer.getDocument();
    try {
      int start = offset;
      int end = offset;
      while (end < document.getLength() && Character.isLetterOrDigit(document.getChar(end))) {
        end++;
      }
      while (end > offset && start > 0 && Character.isLetter(document.getChar(start - 1))) {
        start--;
      }
      return new Region(start, end - start);
    } catch (BadLocationException changedMeanwhile) {
      return null;
    }
  }

  @Override
  public @Nullable String getHoverInfo2(ITextViewer viewer, @Nullable IRegion region) {
    IDocument document = viewer.getDocument();
    if (document == null || region == null) {
      return null;
    }
    return Snapshots.of(document)
        .hover(region.getOffset())
        .map(hover -> html(hover, Snapshots.pathOf(document)))
        .orElse(null);
  }

  @Override
  @SuppressWarnings("deprecation")
  public @Nullable String getHoverInfo(ITextViewer viewer, @Nullable IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  private static String html(Hover hover, Path file) {
    StringBuilder html = new StringBuilder();
    section(html, hover.title(), hover.lines());
    Results results = Results.get();
    List<String> loads = hover.link().map(link -> results.loadsOf(file, link)).orElse(List.of());
    if (!loads.isEmpty()) {
      html.append("<br><br>");
      section(
          html, results.isStale() ? "Load, before the file changed" : "Load in the plan", loads);
    }
    return html.toString();
  }

  private static void section(StringBuilder html, String title, List<String> lines) {
    html.append("<b>").append(escape(title)).append("</b>");
    lines.forEach(line -> html.append("<br>").append(escape(line)));
  }

  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent -> new DefaultInformationControl(parent, false);
  }
}
