package org.simpol.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.simpol.dsl.syntax.NetplanValueConverters;
import org.simpol.dsl.syntax.TokenizedParser;

/** The services in which the language differs from Xtext's defaults. */
public class NetplanRuntimeModule extends AbstractNetplanRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return TokenizedParser.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return NetplanValueConverters.class;
  }

  /** Every Xtext resource needs one, and the default needs generated code. */
  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return Serializer.class;
  }
}
