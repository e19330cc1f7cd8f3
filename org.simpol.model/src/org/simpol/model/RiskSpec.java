package org.simpol.model;

import java.util.List;
import org.simpol.model.files.Place;

/** Links that fail together, as indexes into {@link Topology#links()}. */
public record RiskSpec(String name, List<Integer> links, Place place) {}
