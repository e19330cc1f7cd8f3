package org.simpol.dsl.semantics;

import java.util.List;
import org.simpol.dsl.netplan.AvoidLinks;
import org.simpol.dsl.netplan.AvoidNodes;
import org.simpol.dsl.netplan.AvoidTags;
import org.simpol.dsl.netplan.MaxDelay;
import org.simpol.dsl.netplan.MaxHops;
import org.simpol.dsl.netplan.Via;
import org.simpol.model.LinkSpec;
import org.simpol.model.RouteRules;
import org.simpol.model.files.Messages;

/** What each rule asks of a demand's routes. */
final class DemandRules extends Meaning<RouteRules> {
  private final Values values;
  private final References references;
  private final Messages messages;

  DemandRules(Values values, References references, Messages messages) {
    this.values = values;
    this.references = references;
    this.messages = messages;
  }

  @Override
  public RouteRules caseMaxHops(MaxHops rule) {
    double hops = rule.getValue();
    messages.require(
        hops >= 1 && hops == Math.rint(hops),
        values.place(rule),
        "'max hops' takes a whole number of at least 1.");
    return RouteRules.limits((int) hops, RouteRules.ANY_DELAY);
  }

  @Override
  public RouteRules caseMaxDelay(MaxDelay rule) {
    double delay = values.of(rule.getDelay());
    LinkSpec.checkDelay(delay, values.placeOfValue(rule), messages);
    return RouteRules.limits(RouteRules.ANY_HOPS, delay);
  }

  @Override
  public RouteRules caseAvoidTags(AvoidTags rule) {
    return RouteRules.avoiding(references.tagged(rule), List.of());
  }

  @Override
  public RouteRules caseAvoidLinks(AvoidLinks rule) {
    return RouteRules.avoiding(references.links(rule, rule.getLinks()), List.of());
  }

  @Override
  public RouteRules caseAvoidNodes(AvoidNodes rule) {
    return RouteRules.avoiding(List.of(), references.nodes(rule, rule.getNodes()));
  }

  @Override
  public RouteRules caseVia(Via rule) {
    return RouteRules.visiting(references.nodes(rule, rule.getNodes()));
  }
}
