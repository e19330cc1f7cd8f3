package org.simpol.dsl.scoping;

import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.QualifiedName;

/** Names have no parts: the dot in "par.edge" is a character like any other. */
public final class PlainNameConverter implements IQualifiedNameConverter {
  @Override
  public String toString(QualifiedName name) {
    return name.toString();
  }

  @Override
  public QualifiedName toQualifiedName(String name) {
    return QualifiedName.create(name);
  }
}
