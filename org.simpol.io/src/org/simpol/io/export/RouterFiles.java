package org.simpol.io.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.simpol.io.export.Configuration.Action;
import org.simpol.io.export.Configuration.Entry;
import org.simpol.model.NodeSpec;
import org.simpol.model.files.Message;

/** Writes, for each head end, what takes it from one set of policies to another, and the undo. */
public final class RouterFiles {
  private static final int FILE_NAME = 60;
  private static final int NAMED = 5;

  private final String network;
  private final Dialect dialect;
  private final SafeNames fileNames = new SafeNames(FILE_NAME);
  private final Map<String, String> files = new TreeMap<>();
  private final List<Entry> entries = new ArrayList<>();

  private RouterFiles(String network, Dialect dialect) {
    this.network = network;
    this.dialect = dialect;
  }

  /**
   * The configuration of a kind of router.
   *
   * @param before the policies to take away or alter; none for routers that have none yet
   * @param after the policies to add, and those of {@code before} as they are to be
   * @throws ExportException with every address and label that is missing
   */
  public static Configuration of(
      Target target, String network, List<SrPolicy> before, List<SrPolicy> after)
      throws ExportException {
    Dialect dialect = target.dialect();
    RouterFiles writer = new RouterFiles(network, dialect);
    Map<NodeSpec, List<SrPolicy>> old = byHead(before);
    Map<NodeSpec, List<SrPolicy>> wanted = byHead(after);
    old.keySet().forEach(head -> wanted.putIfAbsent(head, List.of()));
    wanted.forEach((head, own) -> writer.headEnd(head, old.getOrDefault(head, List.of()), own));
    dialect
        .groundwork(after)
        .forEach(
            (router, own) ->
                writer.write(Configuration.FIRST, router, "Segments", List.copyOf(own)));
    List<String> faults = dialect.needs.faults();
    if (!faults.isEmpty()) {
      throw new ExportException(
          "This plan cannot be written for " + target.title() + ". " + String.join(" ", faults));
    }
    return new Configuration(
        writer.files,
        writer.entries,
        dialect.loading(),
        dialect.steering(),
        assumptions(dialect.needs.withUsualBlock()),
        dialect.warnings(after));
  }

  static Map<NodeSpec, List<SrPolicy>> byHead(List<SrPolicy> policies) {
    Map<NodeSpec, List<SrPolicy>> groups = new LinkedHashMap<>();
    for (SrPolicy policy : policies) {
      groups.computeIfAbsent(policy.head(), first -> new ArrayList<>()).add(policy);
    }
    return groups;
  }

  private void headEnd(NodeSpec head, List<SrPolicy> before, List<SrPolicy> after) {
    String file = write("", head, "SR policies", dialect.commands(before, after));
    List<SrPolicy> restorable = before.stream().filter(SrPolicy::isComplete).toList();
    write(Configuration.UNDO, head, "Undo of the SR policies", dialect.commands(after, restorable));
    Map<List<Object>, SrPolicy> gone = new LinkedHashMap<>();
    before.forEach(policy -> gone.put(policy.key(), policy));
    for (SrPolicy policy : after) {
      Action action = gone.remove(policy.key()) == null ? Action.ADD : Action.ALTER;
      entries.add(new Entry(action, policy, file, dialect.steering(policy)));
    }
    for (SrPolicy policy : gone.values()) {
      entries.add(new Entry(Action.REMOVE, policy, file, ""));
    }
  }

  private String write(String folder, NodeSpec router, String what, List<String> commands) {
    String name = folder + fileNames.of(router.name()) + dialect.extension();
    String heading =
        "%1$s %2$s. %3$s of %4$s in %5$s.\n%1$s %6$s\n"
            .formatted(
                dialect.comment(),
                Configuration.MARK,
                what,
                SafeNames.remark(router.name()),
                SafeNames.remark(network),
                dialect.loading());
    files.put(name, heading + String.join("\n", commands) + "\n");
    return name;
  }

  private static List<String> assumptions(Set<String> routers) {
    if (routers.isEmpty()) {
      return List.of();
    }
    String some = routers.stream().limit(NAMED).map(Message::quote).collect(joining(", "));
    String more = routers.size() > NAMED ? " and " + (routers.size() - NAMED) + " more" : "";
    return List.of(
        "No 'srgb' is given for %s%s, so node labels there count from %s."
            .formatted(some, more, Needs.USUAL_SRGB));
  }
}
