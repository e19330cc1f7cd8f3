package org.simpol.dsl;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;

/** Starts the language, the same way inside and outside Eclipse. */
public class NetplanStandaloneSetup extends NetplanStandaloneSetupGenerated {
  /** Starts on first use, so that imported networks never pay for it. */
  private static final class Started {
    static final Injector INJECTOR =
        new NetplanStandaloneSetup().createInjectorAndDoEMFRegistration();
  }

  public static Grammar grammar() {
    return Started.INJECTOR.getInstance(IGrammarAccess.class).getGrammar();
  }

  /** Parses a text as the content of a file, which need not exist. Any thread may call this. */
  public static XtextResource parse(Path file, String text) {
    XtextResource resource = Started.INJECTOR.getInstance(XtextResource.class);
    resource.setURI(URI.createFileURI(file.toAbsolutePath().toString()));
    // Xtext's own list of errors takes quadratic time; org.simpol.dsl.validation reports them.
    resource.setValidationDisabled(true);
    new XtextResourceSet().getResources().add(resource);
    try {
      resource.load(new LazyStringInputStream(text), null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return resource;
  }
}
