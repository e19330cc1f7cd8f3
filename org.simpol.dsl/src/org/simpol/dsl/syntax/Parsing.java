package org.simpol.dsl.syntax;

import java.io.StringReader;
import org.antlr.runtime.Token;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.impl.DatatypeRuleToken;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.netplan.NetplanPackage;
import org.simpol.dsl.parser.antlr.NetplanAntlrTokenFileProvider;
import org.simpol.dsl.services.NetplanGrammarAccess;

/**
 * The grammar and its parser, loaded on first use. They are wired by hand, because Guice's wiring
 * of all of Xtext takes longer than reading and planning a small network.
 */
public final class Parsing {
  private static final TokenizedParser PARSER = parser();

  private Parsing() {}

  public static Grammar grammar() {
    return PARSER.getGrammarAccess().getGrammar();
  }

  /** Any thread may call this. */
  static IParseResult parse(String text) {
    return PARSER.parse(new StringReader(text));
  }

  private static TokenizedParser parser() {
    // Where nobody has set log4j up, it would complain of that at Xtext's first debugging line.
    if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
      Logger.getLogger("org.eclipse.xtext").setLevel(Level.OFF);
    }
    GrammarProvider grammar = new GrammarProvider("org.simpol.dsl.Netplan", Parsing::resources);
    grammar.setClassLoader(Parsing.class.getClassLoader());
    AntlrTokenDefProvider tokens = new AntlrTokenDefProvider();
    tokens.setAntlrTokenFileProvider(new NetplanAntlrTokenFileProvider());
    DefaultEcoreElementFactory elements = new ElementFactory();
    elements.setConverterService(new NetplanValueConverters());
    TokenizedParser parser = new TokenizedParser();
    parser.setGrammarAccess(new NetplanGrammarAccess(grammar));
    parser.setTokenDefProvider(tokens);
    parser.setElementFactory(elements);
    parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
    // The grammar has no unordered groups.
    parser.setUnorderedGroupHelper(IUnorderedGroupHelper.Null::new);
    return parser;
  }

  /** A resource set that can load the compiled grammar. */
  private static XtextResourceSet resources() {
    XtextResourceSet set = new XtextResourceSet();
    set.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    set.getPackageRegistry().put(NetplanPackage.eNS_URI, NetplanPackage.eINSTANCE);
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    return set;
  }

  /** Xtext's factory has no setter for the service that this method would ask. */
  private static final class ElementFactory extends DefaultEcoreElementFactory {
    @Override
    protected @Nullable Object getTokenAsStringIfPossible(@Nullable Object value) {
      return value instanceof Token token
          ? token.getText()
          : value instanceof DatatypeRuleToken rule ? rule.getText() : value;
    }
  }
}
