package org.simpol.dsl.semantics;

import static org.simpol.model.files.Message.quote;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.netplan.AvoidTags;
import org.simpol.dsl.syntax.Names;
import org.simpol.model.Spelling;
import org.simpol.model.Topology;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

/** Finds the nodes, links and tags that a file refers to, or reports that there is none. */
final class References {
  private final Topology topology;
  private final Values values;
  private final Messages messages;

  References(Topology topology, Values values, Messages messages) {
    this.topology = topology;
    this.values = values;
    this.messages = messages;
  }

  /** The number of a node, or -1. The name is missing only after a syntax error. */
  int node(@Nullable String name, Supplier<Place> place) {
    int node = name == null ? -1 : topology.nodeNamed(name);
    if (node < 0 && name != null) {
      unknown(
          MessageCodes.UNKNOWN_NODE,
          name,
          place.get(),
          topology::nodeNames,
          " Declare it in a node statement.");
    }
    return node;
  }

  /** The nodes that the feature "nodes" of an element names. */
  List<Integer> nodes(EObject element, List<String> names) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> node(names.get(i), () -> values.place(element, "nodes", i)))
        .toList();
  }

  /** The links that the feature "links" of an element names. */
  List<Integer> links(EObject element, List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      if (topology.linkNamed(names.get(i)) < 0) {
        unknown(
            MessageCodes.UNKNOWN_LINK,
            names.get(i),
            values.place(element, "links", i),
            topology::givenLinkNames,
            " A link gets its name as in: link NAME: A -- B.");
      }
    }
    return names.stream().map(topology::linkNamed).distinct().toList();
  }

  /**
   * A tag that no link has is harmless if it is meant, and lets traffic through if it is a slip.
   */
  List<Integer> tagged(AvoidTags rule) {
    for (int i = 0; i < rule.getTags().size(); i++) {
      String tag = rule.getTags().get(i);
      if (!topology.tags().contains(tag)) {
        Optional<String> meant = Spelling.closest(tag, topology.tags());
        messages.warning(
            MessageCodes.UNKNOWN_TAG,
            values.place(rule, "tags", i),
            "No link has the tag "
                + quote(tag)
                + ", so nothing is avoided."
                + Spelling.didYouMean(meant),
            spelled(meant));
      }
    }
    return rule.getTags().stream().flatMap(tag -> topology.tagged(tag).stream()).toList();
  }

  private void unknown(
      String code, String name, Place place, Supplier<List<String>> names, String advice) {
    Optional<String> meant =
        messages.hasRoomFor(code) ? Spelling.closest(name, names.get()) : Optional.empty();
    String text = code.replace("unknown-", "Unknown ") + " " + quote(name) + ".";
    messages.error(
        code,
        place,
        text + (meant.isPresent() ? Spelling.didYouMean(meant) : advice),
        spelled(meant));
  }

  private static String[] spelled(Optional<String> name) {
    return name.map(Names::spell).stream().toArray(String[]::new);
  }
}
