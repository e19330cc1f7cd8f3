package org.simpol.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.simpol.design.internal.ViewpointServices;
import org.simpol.report.result.Link;
import org.simpol.report.result.ResultPackage;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;

/** What can be checked of the viewpoint without Sirius. */
class ViewpointTest {
  private static final Pattern CHAIN = Pattern.compile("\\b(?:self|element)((?:\\.\\w+\\(?)+)");
  private static final Pattern TYPE = Pattern.compile("result::(\\w+)(?:::(\\w+))?");
  private static final List<Method> SERVICES =
      Stream.of(ViewpointServices.class.getDeclaredMethods())
          .filter(method -> Modifier.isPublic(method.getModifiers()))
          .toList();

  private final Xmi viewpoint = Xmi.viewpoint();
  private final Set<Method> called = new HashSet<>();

  @Test
  void namesTheResultModelAndItsServices() {
    assertThat(viewpoint.elements("metamodel").map(element -> element.getAttribute("href")))
        .containsOnly(ResultPackage.eNS_URI + "#/");
    assertThat(
            viewpoint
                .elements("ownedJavaExtensions")
                .map(e -> e.getAttribute("qualifiedClassName")))
        .containsExactly(ViewpointServices.class.getName());
  }

  @Test
  void everyClassAndLiteralExists() {
    assertThat(viewpoint.attributes().flatMap(each -> TYPE.matcher(each.getValue()).results()))
        .isNotEmpty()
        .allSatisfy(
            name -> {
              EClassifier type = ResultPackage.eINSTANCE.getEClassifier(name.group(1));
              assertThat(type).as(name.group()).isNotNull();
              if (name.group(2) != null) {
                assertThat(((EEnum) type).getEEnumLiteral(name.group(2))).isNotNull();
              }
            });
  }

  @Test
  void everyFeatureAndServiceExistsOnItsClassAndNoServiceIsIdle() {
    viewpoint
        .attributes()
        .filter(attribute -> attribute.getValue().matches("(aql|service):.*"))
        .forEach(
            expression ->
                check(
                    expression.getValue().replaceFirst("^service:(\\w+)", "aql:self.$1()"),
                    typeOfSelf(expression)));

    assertThat(called).containsExactlyInAnyOrderElementsOf(SERVICES);
  }

  @Test
  void theCheckSeesAWrongName() {
    assertThatThrownBy(() -> check("aql:self.band.breadth", Link.class))
        .hasMessageContaining("Band has no breadth");
    assertThatThrownBy(() -> check("aql:self.backdrop()", Link.class))
        .hasMessageContaining("Link has no backdrop");
  }

  @Test
  void everyReferenceWithinItResolves() {
    assertThat(
            viewpoint
                .attributes()
                .map(Attr::getValue)
                .filter(value -> value.startsWith("//@"))
                .flatMap(paths -> Stream.of(paths.split("\\s+"))))
        .isNotEmpty()
        .allSatisfy(path -> assertThat(viewpoint.follow(path)).as(path).isPresent());
  }

  @Test
  void noToolChangesTheResult() {
    assertThat(viewpoint.elements("firstModelOperations"))
        .isNotEmpty()
        .allMatch(step -> step.getAttribute("xsi:type").equals("tool:ChangeContext"))
        .noneMatch(Element::hasChildNodes);
    assertThat(Stream.of("nodeMappings", "edgeMappings").flatMap(viewpoint::elements))
        .isNotEmpty()
        .allSatisfy(
            mapping ->
                assertThat(viewpoint.follow(mapping.getAttribute("deletionDescription")))
                    .map(tool -> tool.getAttribute("precondition"))
                    .contains("aql:false"));
  }

  /** Candidates are sought from the diagram's target; all else is asked of a mapping's element. */
  private Class<?> typeOfSelf(Attr expression) {
    Element scope = expression.getOwnerElement();
    if (expression.getName().equals("semanticCandidatesExpression")) {
      scope = (Element) scope.getParentNode();
    } else if (scope.hasAttribute("appliedOn")) {
      scope = first(scope.getAttribute("appliedOn"));
    } else if (scope.getTagName().equals("vsmElementCustomizations")) {
      scope =
          first(new Xmi(scope).elements("*").findFirst().orElseThrow().getAttribute("appliedOn"));
    }
    while (!scope.hasAttribute("domainClass")) {
      if (scope.getTagName().equals("toolSections") || scope == viewpoint.root()) {
        return EObject.class;
      }
      scope =
          scope.hasAttribute("mappings")
              ? first(scope.getAttribute("mappings"))
              : (Element) scope.getParentNode();
    }
    String name = scope.getAttribute("domainClass").replace("result::", "");
    return ResultPackage.eINSTANCE.getEClassifier(name).getInstanceClass();
  }

  private Element first(String paths) {
    return viewpoint.follow(paths.split("\\s+")[0]).orElseThrow();
  }

  private void check(String expression, Class<?> self) {
    for (MatchResult chain : CHAIN.matcher(expression).results().toList()) {
      Class<?> type = self;
      for (String step : chain.group(1).substring(1).split("\\.")) {
        type = step.endsWith("(") ? service(type, step.replace("(", "")) : feature(type, step);
      }
    }
  }

  private Class<?> service(Class<?> receiver, String name) {
    if (name.equals("oclIsKindOf")) {
      return boolean.class;
    }
    Method service =
        SERVICES.stream()
            .filter(method -> method.getName().equals(name))
            .filter(method -> method.getParameterTypes()[0].isAssignableFrom(receiver))
            .findFirst()
            .orElseThrow(() -> missing(receiver, name));
    called.add(service);
    return service.getReturnType();
  }

  private static Class<?> feature(Class<?> owner, String name) {
    if (ResultPackage.eINSTANCE.getEClassifier(owner.getSimpleName()) instanceof EClass type
        && type.getEStructuralFeature(name) != null) {
      return type.getEStructuralFeature(name).getEType().getInstanceClass();
    }
    throw missing(owner, name);
  }

  private static AssertionError missing(Class<?> owner, String name) {
    return new AssertionError(owner.getSimpleName() + " has no " + name);
  }
}
