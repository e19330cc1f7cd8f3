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
import org.simpol.dsl.io.ValidNetwork;
import org.simpol.dsl.model.Place;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Problem;

/** Where a .netplan declares each node, link and demand of its problem. */
public final class Places {
  private final Map<Pick, Place> places = new HashMap<>();
  private final NavigableMap<Long, Pick> inTextOrder = new TreeMap<>();

  private final Problem problem;

  Places(ValidNetwork network, Problem problem) {
    this.problem = problem;
    problem.nodes().forEach(node -> add(new Pick.OfNode(node), network.placeOfNode(node.index())));
    for (Channel channel : problem.channels()) {
      add(new Pick.OfChannel(channel), network.placeOfLink(channel.link().index()));
    }
    for (Demand demand : problem.demands()) {
      add(new Pick.OfDemand(demand), network.placeOfDemand(demand.index()));
    }
  }

  /** The statement of a pick. What was imported, or comes from a table, has none. */
  public Optional<Place> of(Pick pick) {
    if (pick instanceof Pick.OfFailure picked && picked.failure().links().size() == 1) {
      return of(new Pick.OfChannel(problem.channels(picked.failure().links().get(0)).get(0)));
    }
    return Optional.ofNullable(places.get(pick));
  }

  /** The same in an editor's text, whose line ends may be longer than those that were read. */
  Optional<IRegion> of(Pick pick, IDocument text) {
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
  Pick at(int offset, IDocument text) {
    try {
      int line = text.getLineOfOffset(offset);
      return Optional.ofNullable(
              inTextOrder.floorEntry(key(line + 1, offset - text.getLineOffset(line) + 1)))
          .map(Map.Entry::getValue)
          .filter(
              pick ->
                  of(pick, text)
                      .filter(at -> offset <= at.getOffset() + at.getLength())
                      .isPresent())
          .orElse(Pick.NOTHING);
    } catch (BadLocationException shortenedSince) {
      return Pick.NOTHING;
    }
  }

  private void add(Pick pick, Place place) {
    if (place.length() > 0) {
      places.put(pick, place);
      inTextOrder.putIfAbsent(key(place.line(), place.column()), pick);
    }
  }

  private static long key(int line, int column) {
    return ((long) line << Integer.SIZE) + column;
  }
}
