/* Generated from Netplan.xtext. Do not edit. */
package org.simpol.dsl.ide;

/** Use this class to register ide components. */
public class NetplanIdeModule extends AbstractNetplanIdeModule {}
