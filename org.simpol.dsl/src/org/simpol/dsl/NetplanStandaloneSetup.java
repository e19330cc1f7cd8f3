package org.simpol.dsl;

/**
 * Xtext's usual setup, after which EMF loads .netplan files as resources. SimPol itself needs only
 * the parser, and gets it sooner from {@link org.simpol.dsl.syntax.Parsing}.
 */
public class NetplanStandaloneSetup extends NetplanStandaloneSetupGenerated {}
