package org.simpol.dsl.ui.internal.results;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.Place;
import org.simpol.report.Subject;
import org.simpol.solver.Demand;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;

/** Where a .netplan declares each node, link and demand of its problem. */
public final class Statements {
  /** By name, because a result may be about a changed copy of the file's problem. */
  private record Key(Class<? extends Subject> kind, String name) {}

  private final Map<Key, Place> places = new HashMap<>();
  private final NavigableMap<Long, Key> inTextOrder = new TreeMap<>();

  Statements(ValidNetwork network, Problem problem) {
    for (Node node : problem.nodes()) {
      add(Subject.OfNode.class, node.name(), network.topology().nodes().get(node.index()).place());
    }
    // An upgrade builds planned links, which the problem lacks.
    for (int link = 0; link < network.topology().links().size(); link++) {
      add(
          Subject.OfChannel.class,
          network.topology().linkName(link),
          network.topology().links().get(link).place());
    }
    for (Demand demand : problem.demands()) {
      add(Subject.OfDemand.class, demand.name(), network.demands().get(demand.index()).place());
    }
  }

  /** The statement of a pick. What was imported, or comes from a table, has none. */
  public Optional<Place> of(Subject pick) {
    if (pick instanceof Subject.OfState picked && picked.state().down().size() == 1) {
      Key link = new Key(Subject.OfChannel.class, picked.state().down().get(0).name());
      return Optional.ofNullable(places.get(link));
    }
    return Optional.ofNullable(places.get(new Key(pick.getClass(), Subjects.nameOf(pick))));
  }

  /** The same in an editor's text, whose line ends may be longer than those that were read. */
  Optional<IRegion> of(Subject pick, IDocument text) {
    Place place = of(pick).orElse(null);
    try {
      if (place == null) {
        return Optional.empty();
      }
      int start = text.getLineOffset(place.line() - 1) + place.column() - 1;
      int end = start;
      for (int left = place.length(); left > 0; left--) {
        end += text.getChar(end) == '\r' && text.getChar(end + 1) == '\n' ? 2 : 1;
      }
      return Optional.of(new Region(start, end - start));
    } catch (BadLocationException shortenedSince) {
      return Optional.empty();
    }
  }

  /** What is declared at an offset of an editor's text; of two directions, the first. */
  Subject at(int offset, IDocument text, Problem problem) {
    try {
      int line = text.getLineOfOffset(offset);
      return Optional.ofNullable(
              inTextOrder.floorEntry(key(line + 1, offset - text.getLineOffset(line) + 1)))
          .map(Map.Entry::getValue)
          .map(key -> Subjects.named(problem, key.kind(), key.name()))
          .filter(
              pick ->
                  of(pick, text)
                      .filter(at -> offset <= at.getOffset() + at.getLength())
                      .isPresent())
          .orElse(Subject.NOTHING);
    } catch (BadLocationException shortenedSince) {
      return Subject.NOTHING;
    }
  }

  private void add(Class<? extends Subject> kind, String name, Place place) {
    if (place.length() > 0) {
      places.put(new Key(kind, name), place);
      inTextOrder.putIfAbsent(key(place.line(), place.column()), new Key(kind, name));
    }
  }

  private static long key(int line, int column) {
    return ((long) line << Integer.SIZE) + column;
  }
}
