package org.simpol.dsl.semantics;

import org.simpol.dsl.netplan.Address;
import org.simpol.dsl.netplan.At;
import org.simpol.dsl.netplan.Locator;
import org.simpol.dsl.netplan.Sid;
import org.simpol.dsl.netplan.Site;
import org.simpol.dsl.netplan.Srgb;
import org.simpol.model.NodeSpec;

/** What each option says about a node. */
final class NodeOptions extends Meaning<NodeSpec.Builder> {
  private final NodeSpec.Builder node;
  private final Values values;

  NodeOptions(NodeSpec.Builder node, Values values) {
    this.node = node;
    this.values = values;
  }

  @Override
  public NodeSpec.Builder caseAt(At option) {
    return node.at(option.getX(), option.getY());
  }

  @Override
  public NodeSpec.Builder caseSite(Site option) {
    return node.site(option.getName());
  }

  @Override
  public NodeSpec.Builder caseAddress(Address option) {
    return node.address(values.address(option.getValue(), option).orElse(null));
  }

  @Override
  public NodeSpec.Builder caseSid(Sid option) {
    return node.sid(Values.whole(option.getValue()));
  }

  @Override
  public NodeSpec.Builder caseSrgb(Srgb option) {
    return node.srgb(Values.whole(option.getValue()));
  }

  @Override
  public NodeSpec.Builder caseLocator(Locator option) {
    return node.locator(values.address(option.getValue(), option).orElse(null));
  }
}
