package org.simpol.dsl.semantics;

import org.eclipse.emf.ecore.EObject;
import org.simpol.dsl.netplan.util.NetplanSwitch;

/** Gives each option of one kind its meaning, a method an option. One that has none is a fault. */
abstract class Meaning<T> extends NetplanSwitch<T> {
  @Override
  public final T defaultCase(EObject option) {
    throw new IllegalStateException(
        getClass().getName() + " lacks case" + option.eClass().getName());
  }
}
