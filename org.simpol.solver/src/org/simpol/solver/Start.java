package org.simpol.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The routing that the network has before the plan, which changes as little of it as it can. */
public final class Start {
  /** An empty network: every demand gets paths. */
  public static final Start NONE = new Start(Kind.NONE, "", null);

  /** Every demand follows the IGP, until it gets tunnels. */
  public static final Start IGP = new Start(Kind.IGP, "", null);

  /** Where the routing comes from. */
  public enum Kind {
    /** Nowhere. */
    NONE,
    /** Equal-cost multi-path routing on the links' metrics. */
    IGP,
    /** An earlier plan. */
    PLAN
  }

  private final Kind kind;
  private final String file;
  private final @Nullable SavedRouting routing;

  private Start(Kind kind, String file, @Nullable SavedRouting routing) {
    this.kind = kind;
    this.file = file;
    this.routing = routing;
  }

  /** An earlier plan. */
  public static Start of(SavedRouting routing) {
    return new Start(Kind.PLAN, "", routing);
  }

  /** An earlier plan that is still to be read: the planner needs it {@link #with} its routing. */
  public static Start inFile(String file) {
    return new Start(Kind.PLAN, file, null);
  }

  /** The earlier plan that was read from this start's file. */
  public Start with(SavedRouting read) {
    return new Start(Kind.PLAN, file, read);
  }

  /** Where the routing comes from. */
  public Kind kind() {
    return kind;
  }

  /** The file of the earlier plan, if it is in one. */
  public Optional<String> file() {
    return file.isEmpty() ? Optional.empty() : Optional.of(file);
  }

  /** The earlier plan, once it is read. */
  public Optional<SavedRouting> routing() {
    return Optional.ofNullable(routing);
  }
}
