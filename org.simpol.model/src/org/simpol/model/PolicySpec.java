package org.simpol.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

/** A policy as its file states it. What it does not set keeps the solver's default. */
public record PolicySpec(String name, List<Value> settings, Place place) {

  /** What a policy can set, named by its keywords. */
  public enum Key {
    MINIMIZE,
    ALPHA,
    BETA,
    TIME_LIMIT,
    START_FROM,
    CEILING,
    GROWTH,
    SHORTEST_BY,
    MAX_STRETCH,
    MAX_SEGMENTS
  }

  /**
   * What one setting says: a number in its base unit, a word or a file. A percentage is a share.
   */
  public record Value(Key key, double number, String word, @Nullable Path file, Place place) {
    /** What is wrong with it, or nothing. */
    private String complaint() {
      return switch (key) {
        case MINIMIZE, START_FROM, SHORTEST_BY -> "";
        case ALPHA ->
            number >= 1
                ? ""
                : "alpha must be at least 1. It is a factor on the optimum: 1.1 accepts 10% more.";
        case BETA ->
            number > 0 && number <= 1
                ? ""
                : "beta must be above 0 and at most 1. It is a share: with 0.25 a path takes at most a"
                    + " quarter of any link.";
        case TIME_LIMIT -> number > 0 ? "" : "A time limit must be above 0.";
        case CEILING -> number > 0 ? "" : "A ceiling must be above 0%.";
        case GROWTH ->
            number > -1 && number <= 1000
                ? ""
                : "Growth must be above -100%, and at most 100,000%.";
        case MAX_STRETCH ->
            number >= 1
                ? ""
                : "'max stretch' must be at least 1. It is a factor on the least delay: 1.5 accepts half as much again.";
        case MAX_SEGMENTS ->
            number >= 1 && number == Math.rint(number)
                ? ""
                : "'max segments' takes a whole number of at least 1.";
      };
    }
  }

  void check(Messages messages) {
    for (Value setting : settings) {
      messages.require(setting.complaint().isEmpty(), setting.place(), setting.complaint());
    }
    if (settings.stream().anyMatch(setting -> setting.key() == Key.ALPHA)
        && settings.stream().anyMatch(setting -> setting.key() == Key.CEILING)) {
      messages.error(
          MessageCodes.REPEATED_OPTION,
          place.part("alpha"),
          "A ceiling stands in place of alpha. Keep one of the two.",
          "");
    }
  }

  /** The first setting that goes by the delays of links. */
  Optional<Value> usingDelays() {
    return settings.stream()
        .filter(setting -> setting.key() == Key.MAX_STRETCH || setting.word().equals("delay"))
        .findFirst();
  }
}
