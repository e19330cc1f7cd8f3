package org.simpol.model;

import java.util.HashMap;
import java.util.Map;

/** Hands out each name once. Who asks again gets "name#2", "name#3" and so on. */
public final class UniqueNames {
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  /** The name itself if it is free, else the name with the first free suffix. */
  public String claim(String name) {
    Integer last = lastSuffix.putIfAbsent(name, 1);
    if (last == null) {
      return name;
    }
    int suffix = last + 1;
    while (lastSuffix.putIfAbsent(name + "#" + suffix, 1) != null) {
      suffix++;
    }
    lastSuffix.put(name, suffix);
    return name + "#" + suffix;
  }
}
