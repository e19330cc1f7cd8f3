package org.simpol.dsl.validation;

import static org.simpol.dsl.files.Message.quote;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.simpol.dsl.model.IssueCodes;
import org.simpol.dsl.model.Issues;
import org.simpol.dsl.model.Place;
import org.simpol.dsl.model.Spelling;
import org.simpol.dsl.model.Topology;
import org.simpol.dsl.netplan.AvoidTags;
import org.simpol.dsl.netplan.Demand;
import org.simpol.dsl.netplan.Link;
import org.simpol.dsl.netplan.NetplanPackage.Literals;
import org.simpol.dsl.netplan.Network;
import org.simpol.dsl.netplan.Title;
import org.simpol.dsl.syntax.Names;
import org.simpol.dsl.syntax.PlainDemand;

/** Every name is given once, and every name that is used is given. */
final class NameChecks {
  private final Network network;
  private final Topology topology;
  private final Path file;
  private final Issues issues;

  NameChecks(Network network, Topology topology, Path file, Issues issues) {
    this.network = network;
    this.topology = topology;
    this.file = file;
    this.issues = issues;
  }

  void checkAll(List<PlainDemand> plainDemands) {
    checkOneTitle();
    checkUnique("node", topology.nodes());
    checkUnique("link", network.getLinks());
    Map<String, EObject> demands =
        checkUnique(
            "demand", network.getTraffic().stream().filter(Demand.class::isInstance).toList());
    checkUnique("risk group", network.getRisks());
    checkUnique("policy", network.getPolicies());
    network.eAllContents().forEachRemaining(this::checkReferences);
    checkPlainDemands(plainDemands, demands);
  }

  private void checkOneTitle() {
    for (Title title : network.getTitles().stream().skip(1).toList()) {
      issues.error(
          IssueCodes.DUPLICATE_NAME,
          Place.of(file, title),
          "The network already has the name " + quote(network.getTitles().get(0).getName()) + ".");
    }
  }

  /** Returns the first element of each name. */
  private Map<String, EObject> checkUnique(String thing, List<? extends EObject> elements) {
    Map<String, EObject> named = new HashMap<>();
    for (EObject element : elements) {
      EStructuralFeature feature = element.eClass().getEStructuralFeature("name");
      if (element.eGet(feature) instanceof String name) {
        EObject first = named.putIfAbsent(name, element);
        if (name.isBlank()) {
          issues.error(
              IssueCodes.EMPTY_NAME,
              Place.of(file, element, feature, 0),
              "The name of a " + thing + " cannot be empty.");
        } else if (first != null) {
          reportTaken(
              thing, name, Place.of(file, element, feature, 0), Place.of(file, first).line());
        }
      }
    }
    return named;
  }

  private void checkPlainDemands(List<PlainDemand> demands, Map<String, EObject> others) {
    Map<String, Integer> lines = new HashMap<>();
    others.forEach((name, demand) -> lines.put(name, Place.of(file, demand).line()));
    for (PlainDemand demand : demands) {
      Place place = Place.line(file, demand.line());
      String name = demand.name();
      Integer taken = name == null ? null : lines.putIfAbsent(name, demand.line());
      if (name != null && taken != null) {
        reportTaken("demand", name, place, taken);
      }
      for (String end : List.of(demand.from(), demand.to())) {
        if (topology.nodeNamed(end) < 0) {
          reportUnknown(end, true, place);
        }
      }
    }
  }

  private void reportTaken(String thing, String name, Place place, int line) {
    issues.error(
        IssueCodes.DUPLICATE_NAME,
        place,
        "There already is a " + thing + " named " + quote(name) + ", on line " + line + ".");
  }

  private void checkReferences(EObject element) {
    if (element instanceof AvoidTags rule) {
      checkTags(rule);
    }
    for (EReference reference : element.eClass().getEAllReferences()) {
      if (!reference.isContainment()) {
        Object value = element.eGet(reference);
        List<?> targets = value instanceof List<?> list ? list : List.of(value);
        for (int i = 0; i < targets.size(); i++) {
          if (((EObject) targets.get(i)).eIsProxy()) {
            INode use = NodeModelUtils.findNodesForFeature(element, reference).get(i);
            reportUnknown(
                Names.read(NodeModelUtils.getTokenText(use)),
                reference.getEReferenceType() == Literals.NODE,
                Place.of(file, use));
          }
        }
      }
    }
  }

  private void reportUnknown(String name, boolean node, Place place) {
    String code = node ? IssueCodes.UNKNOWN_NODE : IssueCodes.UNKNOWN_LINK;
    Optional<String> meant = closest(code, name, node ? topology::nodeNames : this::linkNames);
    String advice =
        node
            ? " Declare it in a node statement."
            : " A link gets its name as in: link NAME: A -- B.";
    issues.error(
        code,
        place,
        (node ? "Unknown node " : "Unknown link ")
            + quote(name)
            + "."
            + (meant.isPresent() ? Spelling.didYouMean(meant) : advice),
        spelled(meant));
  }

  /**
   * A tag that no link has is harmless if it is meant, and lets traffic through if it is a slip.
   */
  private void checkTags(AvoidTags rule) {
    for (int i = 0; i < rule.getTags().size(); i++) {
      String tag = rule.getTags().get(i);
      if (!topology.tags().contains(tag)) {
        Optional<String> meant = Spelling.closest(tag, topology.tags());
        issues.warning(
            IssueCodes.UNKNOWN_TAG,
            Place.of(file, rule, Literals.AVOID_TAGS__TAGS, i),
            "No link has the tag "
                + quote(tag)
                + ", so nothing is avoided."
                + Spelling.didYouMean(meant),
            spelled(meant));
      }
    }
  }

  private Optional<String> closest(String code, String name, Supplier<List<String>> names) {
    return issues.hasRoomFor(code) ? Spelling.closest(name, names.get()) : Optional.empty();
  }

  private List<String> linkNames() {
    return network.getLinks().stream().map(Link::getName).filter(Objects::nonNull).toList();
  }

  private static String[] spelled(Optional<String> name) {
    return name.map(Names::spell).stream().toArray(String[]::new);
  }
}
