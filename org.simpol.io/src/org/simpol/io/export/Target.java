package org.simpol.io.export;

import java.util.Locale;

/** What a plan can be exported to. */
public enum Target {
  IOSXR("IOS XR"),
  JUNOS("Junos"),
  FRR("FRR"),
  LINUX("Linux SRv6"),
  LAB("a lab in Linux namespaces");

  private final String title;

  Target(String title) {
    this.title = title;
  }

  /** The name by which users know it. */
  public String title() {
    return title;
  }

  /** Whether a policy can be removed without the address and SID of its end point. */
  public boolean removesByName() {
    return this == IOSXR || this == JUNOS;
  }

  /** The word that picks it on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  Dialect dialect() {
    return switch (this) {
      case IOSXR -> new IosXr();
      case JUNOS -> new Junos();
      case FRR -> new Pathd();
      case LINUX, LAB -> new LinuxSrv6();
    };
  }
}
