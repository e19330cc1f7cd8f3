package org.simpol.report.sirius;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.simpol.model.files.AtomicFiles;
import org.simpol.report.result.Area;
import org.simpol.report.result.Link;
import org.simpol.report.result.Place;
import org.simpol.report.result.Result;
import org.simpol.report.result.ResultPackage;

/**
 * A result as an XMI file.
 *
 * <p>Nodes, links, demands, areas and places have ids made from their names, so a diagram finds
 * them again in the result of the next run. The file is read-only, which is what keeps Sirius's
 * Properties view from editing it.
 */
final class ResultFile {
  private static final String NAMESPACE_OF_ANY_FORMAT = "http://simpol.org/result/";
  private static final Map<String, Object> NO_DOCTYPE =
      Map.of(
          XMLResource.OPTION_PARSER_FEATURES,
          Map.of("http://apache.org/xml/features/disallow-doctype-decl", true));

  private ResultFile() {}

  /** Puts a result into a resource of its own, in which its elements have their ids. */
  static void identify(Result result) {
    XMLResource resource = new XMIResourceImpl(URI.createURI("result"));
    resource.setEncoding("UTF-8");
    resource.getContents().add(result);
    Set<String> taken = new HashSet<>();
    result.getNodes().forEach(n -> resource.setID(n, claim("n-" + escape(n.getName()), taken)));
    for (Link link : result.getLinks()) {
      // The second direction of a duplex link gets a suffix, like any repeated name.
      resource.setID(link, claim("l-" + escape(link.getName()), taken));
    }
    result.getDemands().forEach(d -> resource.setID(d, claim(idOf(d.getName()), taken)));
    for (Area area : result.getAreas()) {
      String id = claim(area.isSite() ? "s-" + escape(area.getName()) : "overview", taken);
      resource.setID(area, id);
      for (Place place : area.getPlaces()) {
        String kind = place.isSite() ? ".s-" : ".n-";
        resource.setID(place, claim(id + kind + escape(place.getName()), taken));
      }
    }
  }

  /** The id of the first demand of a name. Those of the others add a dot and a number. */
  static String idOf(String demand) {
    return "d-" + escape(ResultBuilder.storable(demand));
  }

  /** What follows the {@code #} in a reference to an element of an identified or read result. */
  static String fragment(EObject element) {
    return element.eResource().getURIFragment(element);
  }

  /** Writes an identified result, in place of an older one but of no other file. */
  static void write(Result result, Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      if (!isResult(file)) {
        throw new IOException("Cannot write " + file + ": it exists and is no SimPol result.");
      }
      file.toFile().setWritable(true);
    }
    XMLResource resource = (XMLResource) result.eResource();
    try {
      AtomicFiles.write(file, out -> resource.save(out, Map.of()));
    } finally {
      if (Files.isRegularFile(file)) {
        file.toFile().setReadOnly();
      }
    }
  }

  /** Whether a file is what writing an identified result would give. */
  static boolean holds(Path file, Result result) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    StringWriter text = new StringWriter();
    ((XMLResource) result.eResource()).save(text, Map.of());
    return Arrays.equals(text.toString().getBytes(UTF_8), Files.readAllBytes(file));
  }

  static Result read(Path file) throws IOException {
    ResourceSet set = new ResourceSetImpl();
    set.getPackageRegistry().put(ResultPackage.eNS_URI, ResultPackage.eINSTANCE);
    XMLResource resource = new XMIResourceImpl(URI.createURI("result"));
    set.getResources().add(resource);
    String complaint = "Cannot read " + file + " as a SimPol result of format 1. Plan again.";
    // EMF would try to download the metamodel of a namespace that it does not know.
    if (!start(file).contains('"' + ResultPackage.eNS_URI + '"')) {
      throw new IOException(complaint);
    }
    try (InputStream in = Files.newInputStream(file)) {
      resource.load(in, NO_DOCTYPE);
    } catch (IOException e) {
      throw new IOException(complaint, e);
    }
    if (resource.getEObject("/") instanceof Result result) {
      return result;
    }
    throw new IOException(complaint);
  }

  private static boolean isResult(Path file) throws IOException {
    return start(file).contains(NAMESPACE_OF_ANY_FORMAT);
  }

  private static String start(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(512), UTF_8);
    }
  }

  /** Any text as part of an XML id. Different texts stay different, and none holds a dot. */
  private static String escape(String text) {
    StringBuilder id = new StringBuilder();
    for (byte unit : text.getBytes(UTF_8)) {
      if (unit == '-' || (unit > 0 && Character.isLetterOrDigit(unit))) {
        id.append((char) unit);
      } else {
        id.append('_').append(HexFormat.of().toHexDigits(unit));
      }
    }
    return id.toString();
  }

  private static String claim(String wish, Set<String> taken) {
    String id = wish;
    for (int repeat = 2; !taken.add(id); repeat++) {
      id = wish + "." + repeat;
    }
    return id;
  }
}
