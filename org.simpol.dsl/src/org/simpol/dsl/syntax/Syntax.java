package org.simpol.dsl.syntax;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.simpol.model.Units;
import org.simpol.model.files.Place;

/** What the grammar's own names and the syntax tree say about an element. */
public final class Syntax {
  private Syntax() {}

  /** The units of the quantities that a feature of the grammar holds. */
  public static Units unitsOf(String feature) {
    return Units.valueOf(feature.toUpperCase(Locale.ROOT));
  }

  /** The keywords of an option, which its class is named after: "max hops" for MaxHops. */
  public static String keywords(EObject option) {
    return option.eClass().getName().replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  /** An option that holds a list adds up. Any other may stand only once in a statement. */
  public static boolean addsUp(EObject option) {
    return option.eClass().getEAllStructuralFeatures().stream()
        .anyMatch(EStructuralFeature::isMany);
  }

  public static Place place(Path file, EObject element) {
    return place(file, NodeModelUtils.findActualNodeFor(element));
  }

  /** The place of one value of an element, such as its name, or else that of the element. */
  public static Place place(Path file, EObject element, String feature, int index) {
    EStructuralFeature held = element.eClass().getEStructuralFeature(feature);
    List<INode> nodes =
        held == null ? List.of() : NodeModelUtils.findNodesForFeature(element, held);
    return index < nodes.size() ? place(file, nodes.get(index)) : place(file, element);
  }

  static Place place(Path file, INode node) {
    int offset = node.getOffset();
    var start = NodeModelUtils.getLineAndColumn(node, offset);
    return new Place(file, start.getLine(), start.getColumn(), offset, node.getLength());
  }
}
