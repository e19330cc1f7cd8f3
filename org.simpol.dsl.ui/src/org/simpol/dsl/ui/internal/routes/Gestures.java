package org.simpol.dsl.ui.internal.routes;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.simpol.report.Subject;
import org.simpol.report.diagram.Point;

/** What the mouse and the keyboard do on the diagram. */
final class Gestures {

  static final double ZOOM_STEP = 1.25;

  private static final int PAN_STEP = 48;
  private static final int SHORTEST_DRAG = 4;

  private final RoutesCanvas canvas;

  private @Nullable Point grip;
  private boolean dragged;

  private Gestures(RoutesCanvas canvas) {
    this.canvas = canvas;
  }

  static void install(RoutesCanvas canvas, Consumer<Subject> onPick, Runnable onOpen) {
    Gestures gestures = new Gestures(canvas);
    canvas.onPick(onPick);
    canvas.addListener(SWT.MouseDown, gestures::press);
    canvas.addListener(SWT.MouseMove, gestures::move);
    canvas.addListener(SWT.MouseUp, gestures::release);
    canvas.addListener(SWT.MouseHover, gestures::hover);
    canvas.addListener(SWT.MouseDoubleClick, event -> onOpen.run());
    canvas.addListener(SWT.KeyDown, gestures::type);
    canvas.addListener(SWT.Traverse, Gestures::traverse);
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> canvas.zoom(Math.pow(ZOOM_STEP, Integer.signum(event.count)), point(event)));
  }

  private void press(Event event) {
    canvas.setFocus();
    grip = event.button == 1 || event.button == 2 ? point(event) : null;
    dragged = false;
  }

  private void move(Event event) {
    canvas.setToolTipText(null);
    if (grip != null && (dragged || grip.distanceTo(point(event)) >= SHORTEST_DRAG)) {
      dragged = true;
      canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL));
      canvas.pan(event.x - grip.x(), event.y - grip.y());
      grip = point(event);
    }
  }

  private void release(Event event) {
    grip = null;
    canvas.setCursor(null);
    if (event.button == 1 && !dragged) {
      canvas.click(point(event));
    }
  }

  private void hover(Event event) {
    List<String> lines = canvas.describe(point(event));
    canvas.setToolTipText(LegacyActionTools.escapeMnemonics(String.join("\n", lines)));
  }

  private void type(Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> canvas.pan(PAN_STEP, 0);
      case SWT.ARROW_RIGHT -> canvas.pan(-PAN_STEP, 0);
      case SWT.ARROW_UP -> canvas.pan(0, PAN_STEP);
      case SWT.ARROW_DOWN -> canvas.pan(0, -PAN_STEP);
      default -> type(event.character);
    }
  }

  private void type(char character) {
    switch (character) {
      case '+', '=' -> canvas.zoom(ZOOM_STEP);
      case '-' -> canvas.zoom(1 / ZOOM_STEP);
      case '0' -> canvas.fit();
      case SWT.ESC -> canvas.home();
      default -> {}
    }
  }

  /** A canvas with a key listener would otherwise trap the Tab key. */
  private static void traverse(Event event) {
    if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
      event.doit = true;
    }
  }

  private static Point point(Event event) {
    return new Point(event.x, event.y);
  }
}
