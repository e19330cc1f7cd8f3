package org.simpol.dsl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.junit.jupiter.api.Test;
import org.simpol.dsl.NetplanStandaloneSetup;

class ParsingTest {
  @Test
  void theParserWiredByHandReadsWhatXtextsOwnSetupReads() throws IOException {
    Path file = Path.of("../examples/atlantic.netplan").toAbsolutePath().normalize();
    Resource resource =
        new NetplanStandaloneSetup()
            .createInjectorAndDoEMFRegistration()
            .getInstance(XtextResourceSet.class)
            .getResource(URI.createFileURI(file.toString()), true);

    EObject network = Parsing.parse(Files.readString(file)).getRootASTElement();

    assertThat(resource.getErrors()).isEmpty();
    assertThat(network.eContents()).isNotEmpty();
    assertThat(EcoreUtil.equals(network, resource.getContents().get(0))).isTrue();
  }
}
