package org.simpol.dsl.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.Workbench.later;
import static org.simpol.dsl.ui.tests.Workbench.ui;
import static org.simpol.dsl.ui.tests.Workbench.waitUntil;
import static org.simpol.dsl.ui.tests.Workbench.widgets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.texteditor.ITextEditor;
import org.simpol.dsl.ui.tests.Workbench;

/** Someone at the keyboard of an editor. Keys pass through the workbench's key bindings. */
record Typist(ITextEditor editor) {
  /** Opens a file with this text, and puts the cursor at its end. */
  static Typist on(String text) {
    Typist typist = new Typist(Workbench.open(Workbench.file("network.netplan", text)));
    inUi(() -> typist.editor.selectAndReveal(text.length(), 0));
    return typist;
  }

  ProjectionViewer viewer() {
    return ui(() -> (ProjectionViewer) editor.getAdapter(ITextViewer.class));
  }

  String text() {
    return ui(() -> viewer().getDocument().get());
  }

  /** Puts the cursor at the start of the last place that has this text. */
  void goTo(String place) {
    assertThat(text()).contains(place);
    inUi(() -> editor.selectAndReveal(text().lastIndexOf(place), 0));
  }

  void select(String part) {
    assertThat(text()).contains(part);
    inUi(() -> editor.selectAndReveal(text().lastIndexOf(part), part.length()));
  }

  void type(String text) {
    text.chars().forEach(key -> inUi(() -> send(SWT.NONE, key == '\n' ? SWT.CR : key)));
  }

  /** Returns at once, because the key may open a dialog. */
  void press(int modifiers, int key) {
    later(() -> send(modifiers, key));
  }

  private void send(int modifiers, int key) {
    Event event = new Event();
    event.stateMask = modifiers;
    event.keyCode = key;
    event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) key : 0;
    viewer().getTextWidget().notifyListeners(SWT.KeyDown, event);
  }

  void expect(String expected) {
    Workbench.expect(this::text, expected);
  }

  /** The texts under the annotations whose type ends in this way, in their order. */
  List<String> marked(String type) {
    return ui(
        () -> {
          IAnnotationModel model = viewer().getAnnotationModel();
          List<Annotation> all = new ArrayList<>();
          model.getAnnotationIterator().forEachRemaining(all::add);
          return all.stream()
              .filter(annotation -> annotation.getType().endsWith(type))
              .map(model::getPosition)
              .sorted(Comparator.comparingInt(Position::getOffset))
              .map(at -> text().substring(at.offset, at.offset + at.length))
              .toList();
        });
  }

  /** Waits for a pop-up list with this entry, and returns all its entries. */
  List<String> offers(String entry) {
    waitUntil("a list offers " + entry, () -> listWith(entry).isPresent());
    return ui(() -> entries(listWith(entry).orElseThrow()));
  }

  void choose(String entry) {
    waitUntil(
        "a list offers " + entry,
        () -> {
          Optional<Table> found = listWith(entry);
          found.ifPresent(
              list -> {
                list.setSelection(entries(list).indexOf(entry));
                list.notifyListeners(SWT.DefaultSelection, new Event());
              });
          return found.isPresent();
        });
  }

  private static Optional<Table> listWith(String entry) {
    return widgets(Table.class).stream()
        .filter(table -> table.getShell() != Workbench.window() && entries(table).contains(entry))
        .findFirst();
  }

  private static List<String> entries(Table list) {
    return Stream.of(list.getItems()).map(TableItem::getText).toList();
  }
}
