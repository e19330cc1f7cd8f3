package org.simpol.dsl.ui.internal.results;

import java.util.stream.Stream;
import org.simpol.report.Subject;
import org.simpol.solver.Problem;

/** Nodes, links and demands by their names, which outlast a run. */
public final class Subjects {
  private Subjects() {}

  /** Empty for what is none of the three. */
  public static String nameOf(Subject subject) {
    if (subject instanceof Subject.OfNode picked) {
      return picked.node().name();
    } else if (subject instanceof Subject.OfChannel picked) {
      return picked.channel().link().name();
    }
    return subject instanceof Subject.OfDemand picked ? picked.demand().name() : "";
  }

  /** Of a link's two directions, the first. */
  static Subject named(Problem problem, Class<? extends Subject> kind, String name) {
    Stream<Subject> all =
        kind == Subject.OfNode.class
            ? problem.nodes().stream().map(Subject.OfNode::new)
            : kind == Subject.OfChannel.class
                ? problem.channels().stream().map(Subject.OfChannel::new)
                : problem.demands().stream().map(Subject.OfDemand::new);
    return all.filter(each -> nameOf(each).equals(name)).findFirst().orElse(Subject.NOTHING);
  }

  /** The same node, link direction or demand in another version of a network; else nothing. */
  public static Subject in(Problem problem, Subject subject) {
    if (subject instanceof Subject.OfChannel picked) {
      return problem.channels().stream()
          .filter(channel -> channel.link().name().equals(nameOf(subject)))
          .filter(channel -> channel.from().name().equals(picked.channel().from().name()))
          .findFirst()
          .<Subject>map(Subject.OfChannel::new)
          .orElse(Subject.NOTHING);
    }
    return nameOf(subject).isEmpty()
        ? Subject.NOTHING
        : named(problem, subject.getClass(), nameOf(subject));
  }
}
