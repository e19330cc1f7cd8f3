package org.simpol.report.analysis;

import java.util.List;
import org.simpol.model.Topology;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.Message;
import org.simpol.model.files.MessageCodes;
import org.simpol.report.Phrases;
import org.simpol.solver.Length;
import org.simpol.solver.Policy;

/** Warns of links without a delay where a setting needs delays that the file did not ask for. */
public final class DelayWarning {
  private static final int NAMED = 3;

  private DelayWarning() {}

  /** None if reading has said it, or if no link has a delay, which the planner refuses. */
  public static List<Message> of(ValidNetwork network, Policy policy) {
    if ((policy.maxStretch().isEmpty() && policy.shortestBy() != Length.DELAY)
        || network.messages().stream().anyMatch(m -> m.code().equals(MessageCodes.MISSING_DELAY))) {
      return List.of();
    }
    Topology topology = network.topology();
    List<String> unknown =
        topology.builtLinks().stream()
            .filter(link -> topology.links().get(link).delay().isEmpty())
            .map(link -> Message.quote(topology.linkName(link)))
            .toList();
    if (unknown.isEmpty() || unknown.size() == topology.builtLinks().size()) {
      return List.of();
    }
    String text =
        "Links without a delay count as 0 ms for %s: %s."
            .formatted(
                policy.maxStretch().isPresent() ? "max stretch" : "shortest by delay",
                Phrases.some(unknown, NAMED));
    return List.of(Message.warning(network.files().get(0), 0, text));
  }
}
