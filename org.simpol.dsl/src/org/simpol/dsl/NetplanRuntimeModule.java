package org.simpol.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.simpol.dsl.scoping.NetplanScopeProvider;
import org.simpol.dsl.scoping.PlainNameConverter;
import org.simpol.dsl.syntax.NetplanValueConverters;
import org.simpol.dsl.syntax.TolerantParser;

/** The services in which the language differs from Xtext's defaults. */
public class NetplanRuntimeModule extends AbstractNetplanRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return TolerantParser.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return NetplanValueConverters.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return NetplanScopeProvider.class;
  }

  /** Every Xtext resource needs one, and the default needs generated code. */
  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return Serializer.class;
  }

  public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
    return PlainNameConverter.class;
  }
}
