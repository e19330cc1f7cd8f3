package org.simpol.dsl.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ide.OutlineItem;
import org.simpol.dsl.ui.internal.common.Icons;

/** The Outline view's page: the statements by kind. Selecting one shows it in the editor. */
public final class OutlinePage extends ContentOutlinePage {
  /** A larger group is cut into parts, so that the tree never has to make many rows at once. */
  private static final int MOST_ROWS = 200;

  /** Gives a text editor an outline if it shows a network. */
  public static final class Factory implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
      return Snapshots.isNetplan(adaptable)
          ? type.cast(new OutlinePage((ITextEditor) adaptable))
          : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
      return new Class<?>[] {IContentOutlinePage.class};
    }
  }

  /** A row is known by its place in the tree, so it stays open while its text changes. */
  private record Row(@Nullable Row parent, int index) {}

  private final ITextEditor editor;
  private List<OutlineItem> items = List.of();
  private final BackgroundReconciler<List<OutlineItem>> follower =
      new BackgroundReconciler<>(400) {
        @Override
        protected List<OutlineItem> compute(IDocument document) {
          return Snapshots.of(document).outline().stream().map(OutlinePage::inParts).toList();
        }

        @Override
        protected void show(ITextViewer viewer, List<OutlineItem> outline) {
          boolean isFirst = items.isEmpty();
          items = outline;
          getTreeViewer().refresh();
          if (isFirst && items.stream().mapToInt(item -> item.children().size()).sum() < 20) {
            getTreeViewer().expandToLevel(2);
          }
        }
      };

  private OutlinePage(ITextEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setContentProvider(new Content());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    tree.setInput(this);
    tree.getTree().addListener(SWT.Selection, event -> reveal());
    tree.addOpenListener(event -> editor.getSite().getPage().activate(editor));
    tree.getTree().addDisposeListener(event -> follower.uninstall());
    follower.install(editor.getAdapter(ITextViewer.class));
  }

  private void reveal() {
    if (follower.isCurrent()
        && getTreeViewer().getStructuredSelection().getFirstElement() instanceof Row row) {
      itemOf(row)
          .ifPresent(item -> editor.selectAndReveal(item.name().offset(), item.name().length()));
    }
  }

  private static OutlineItem inParts(OutlineItem group) {
    List<OutlineItem> all = group.children();
    if (all.size() <= MOST_ROWS) {
      return group;
    }
    List<OutlineItem> parts = new ArrayList<>();
    for (int from = 0; from < all.size(); from += MOST_ROWS) {
      List<OutlineItem> part = all.subList(from, Math.min(all.size(), from + MOST_ROWS));
      OutlineItem first = part.get(0);
      String range = (from + 1) + "–" + (from + part.size());
      parts.add(
          new OutlineItem(
              range, first.label() + " …", group.kind(), first.span(), first.name(), part));
    }
    return new OutlineItem(
        group.label(), group.detail(), group.kind(), group.span(), group.name(), parts);
  }

  private Optional<OutlineItem> itemOf(Row row) {
    List<OutlineItem> siblings = childrenOf(row.parent());
    return row.index() < siblings.size()
        ? Optional.of(siblings.get(row.index()))
        : Optional.empty();
  }

  private List<OutlineItem> childrenOf(@Nullable Row row) {
    return row == null ? items : itemOf(row).map(OutlineItem::children).orElse(List.of());
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return getChildren(input);
    }

    @Override
    public Object[] getChildren(Object element) {
      Row parent = element instanceof Row row ? row : null;
      return IntStream.range(0, childrenOf(parent).size())
          .mapToObj(i -> new Row(parent, i))
          .toArray();
    }

    @Override
    public @Nullable Object getParent(Object element) {
      return element instanceof Row row ? row.parent() : null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return !childrenOf((Row) element).isEmpty();
    }
  }

  private final class Labels extends LabelProvider
      implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      return itemOf((Row) element)
          .map(
              item ->
                  new StyledString(item.label())
                      .append("  " + item.detail(), StyledString.QUALIFIER_STYLER))
          .orElseGet(StyledString::new);
    }

    @Override
    public @Nullable Image getImage(Object element) {
      return itemOf((Row) element).map(item -> Icons.ofKind(item.kind())).orElse(null);
    }
  }
}
