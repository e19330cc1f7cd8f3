package org.simpol.dsl.model;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.LineAndColumn;

/**
 * Where something is written. In a table or an imported file only the line is known, and the other
 * numbers are 0.
 *
 * @param line counted from 1, as is the column
 * @param offset in characters from the start of the text that was parsed
 */
public record Place(Path file, int line, int column, int offset, int length) {
  /** Carries the place of an element that was imported, not parsed. */
  private static final class Origin extends AdapterImpl {
    private final Place place;

    Origin(Place place) {
      this.place = place;
    }
  }

  public static Place line(Path file, int line) {
    return new Place(file, line, 0, 0, 0);
  }

  /** The place of an element of the network in {@code file}. */
  public static Place of(Path file, EObject element) {
    INode node = NodeModelUtils.findActualNodeFor(element);
    if (node != null) {
      return of(file, node);
    }
    for (EObject owner = element; owner != null; owner = owner.eContainer()) {
      for (Object adapter : owner.eAdapters()) {
        if (adapter instanceof Origin origin) {
          return origin.place;
        }
      }
    }
    return line(file, 0);
  }

  /** The place of one value of an element, such as its name. */
  public static Place of(Path file, EObject element, EStructuralFeature feature, int index) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
    return index < nodes.size() ? of(file, nodes.get(index)) : of(file, element);
  }

  /** The place of a part of the syntax tree. */
  public static Place of(Path file, INode node) {
    int offset = node.getOffset();
    LineAndColumn start = NodeModelUtils.getLineAndColumn(node, offset);
    return new Place(file, start.getLine(), start.getColumn(), offset, node.getLength());
  }

  /** Records that an imported element, with its parts, comes from here. */
  public void attachTo(EObject element) {
    element.eAdapters().add(new Origin(this));
  }
}
