package org.simpol.dsl.ui.internal.editor;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ide.Highlight;
import org.simpol.dsl.ide.Span;
import org.simpol.dsl.ide.Style;
import org.simpol.dsl.ui.internal.common.UiThread;

/** Colours the lines in and near sight, so that the cost does not grow with the file. */
public final class Highlighter extends BackgroundReconciler<List<Highlight>>
    implements IPresentationReconciler {
  /** Lines above and below the window, so that scrolling finds them ready. */
  private static final int MARGIN = 60;

  private static final String COLOR = "org.simpol.dsl.ui.syntax.";

  /** The lines of the widget that are in its window. */
  private record Sight(int top, int lines) {}

  private List<Highlight> highlights = List.of();
  private @Nullable Sight painted;

  public Highlighter() {
    super(0);
  }

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    viewer.addViewportListener(pixel -> paint(viewer));
    // Also the way in which marked occurrences, links and folds ask for fresh colours.
    viewer.addTextListener(event -> paint(viewer));
    // Resizing, and jumps made while drawing is suspended, tell neither of those listeners.
    StyledText widget = viewer.getTextWidget();
    widget.addPaintListener(
        event -> {
          if (isCurrent() && !sightOf(widget).equals(painted)) {
            UiThread.later(() -> paint(viewer));
          }
        });
    IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
    IPropertyChangeListener recolour =
        event -> {
          if (event.getProperty().startsWith(COLOR)) {
            refresh();
          }
        };
    themes.addPropertyChangeListener(recolour);
    widget.addDisposeListener(event -> themes.removePropertyChangeListener(recolour));
  }

  @Override
  protected List<Highlight> compute(IDocument document) {
    return Snapshots.of(document).highlights();
  }

  @Override
  protected void show(ITextViewer viewer, List<Highlight> result) {
    highlights = result;
    paint(viewer);
  }

  private void paint(ITextViewer viewer) {
    StyledText widget = viewer.getTextWidget();
    if (!isCurrent() || widget == null || !(viewer instanceof ITextViewerExtension5 folded)) {
      return;
    }
    painted = sightOf(widget);
    int top = painted.top();
    int end = top + painted.lines() + MARGIN;
    int from = widget.getOffsetAtLine(Math.max(0, Math.min(top, widget.getLineCount()) - MARGIN));
    int to = end < widget.getLineCount() ? widget.getOffsetAtLine(end) : widget.getCharCount();
    IRegion near = folded.widgetRange2ModelRange(new Region(from, to - from));
    IRegion[] unfolded = near == null ? null : folded.getCoveredModelRanges(near);
    if (unfolded != null) {
      for (IRegion region : unfolded) {
        if (region.getLength() > 0) {
          viewer.changeTextPresentation(presentation(region), false);
        }
      }
    }
  }

  private static Sight sightOf(StyledText widget) {
    return new Sight(widget.getTopIndex(), widget.getClientArea().height / widget.getLineHeight());
  }

  private TextPresentation presentation(IRegion region) {
    ColorRegistry colors =
        PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    TextPresentation presentation = new TextPresentation(region, 1000);
    presentation.setDefaultStyleRange(
        new StyleRange(region.getOffset(), region.getLength(), null, null));
    int end = region.getOffset() + region.getLength();
    int found =
        Collections.binarySearch(
            highlights,
            new Highlight(new Span(region.getOffset(), 0), Style.COMMENT),
            (a, b) -> Integer.compare(a.span().end(), b.span().end()));
    for (Highlight highlight : highlights.subList(Math.abs(found + 1), highlights.size())) {
      int start = Math.max(highlight.span().offset(), region.getOffset());
      if (start >= end) {
        break;
      }
      Style style = highlight.style();
      presentation.addStyleRange(
          new StyleRange(
              start,
              Math.min(highlight.span().end(), end) - start,
              colors.get(COLOR + style.name().toLowerCase(Locale.ROOT)),
              null,
              style == Style.KEYWORD ? SWT.BOLD : SWT.NORMAL));
    }
    return presentation;
  }

  @Override
  public @Nullable IPresentationDamager getDamager(String contentType) {
    return null;
  }

  @Override
  public @Nullable IPresentationRepairer getRepairer(String contentType) {
    return null;
  }
}
