package org.simpol.dsl.ui.internal.common;

/** The identifiers that plugin.xml gives the views. */
public final class Views {
  public static final String ROUTES = "org.simpol.dsl.ui.routes";
  public static final String RESULTS = "org.simpol.dsl.ui.results";

  private Views() {}
}
