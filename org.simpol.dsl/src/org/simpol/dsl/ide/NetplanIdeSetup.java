/* Generated from Netplan.xtext. Do not edit. */
package org.simpol.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.simpol.dsl.NetplanRuntimeModule;
import org.simpol.dsl.NetplanStandaloneSetup;

/** Initialization support for running Xtext languages as language servers. */
public class NetplanIdeSetup extends NetplanStandaloneSetup {

  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new NetplanRuntimeModule(), new NetplanIdeModule()));
  }
}
