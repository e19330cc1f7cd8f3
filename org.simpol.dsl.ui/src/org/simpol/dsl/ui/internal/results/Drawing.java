package org.simpol.dsl.ui.internal.results;

import org.simpol.report.MapState;
import org.simpol.report.diagram.Layout;

/** What the map shows while nothing is picked, and where its nodes stand. */
public record Drawing(MapState state, Layout layout) {}
