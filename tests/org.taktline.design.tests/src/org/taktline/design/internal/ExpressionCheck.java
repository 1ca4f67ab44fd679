package org.taktline.design.internal;

import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Checks every word of a viewpoint's expressions. It knows as much AQL as they use. */
final class ExpressionCheck {
  private static final Pattern WORD = Pattern.compile("(\\.)?([A-Za-z]\\w*(?:::\\w+)?)(\\()?");
  private static final Set<String> KEYWORDS =
      Set.of("self", "and", "or", "not", "false", "if", "then", "else", "endif");
  private static final Set<String> AQL_SERVICES = Set.of("oclAsType", "oclIsKindOf");
  private static final Set<String> SIRIUS_TYPES =
      Set.of("diagram::DEdge", "viewpoint::DSemanticDecorator");
  private static final Set<String> SIRIUS_FEATURES = Set.of("targetNode", "target");

  /** The variables that Sirius gives to a kind of element without their being declared. */
  private static final Map<String, Set<String>> GIVEN =
      Map.of(
          "diagramTool:EdgeCreationDescription", Set.of("preSource", "preTarget"),
          "diagramTool:ReconnectEdgeDescription", Set.of("otherEnd"),
          "diagramTool:DirectEditLabel", Set.of("arg0"),
          "description:VSMElementCustomization", Set.of("view"));

  private final Description description;
  private final List<Method> services;
  private final Set<Method> used = new HashSet<>();
  private final List<String> faults;

  ExpressionCheck(Description description, List<Method> services, List<String> faults) {
    this.description = description;
    this.services = services;
    this.faults = faults;
  }

  void check(Element element, String attribute, String expression) {
    // A mapping's candidates are sought in the element around it.
    Optional<EClassifier> self =
        selfType(
            attribute.equals("semanticCandidatesExpression") ? element.getParentNode() : element);
    String body = expression.substring(expression.indexOf(':') + 1);
    if (expression.startsWith("aql:'service:")) {
      // A customization gives the text of another expression.
      check(element, attribute, body.substring(1, body.length() - 1));
    } else if (expression.startsWith("aql:")) {
      checkAql(element, self, body.replaceAll("'[^']*'", "''"));
    } else if (expression.startsWith("service:")) {
      checkService(body, self, 0);
    } else if (expression.startsWith("feature:")) {
      require(hasFeature(self, body), "feature", body);
    } else {
      require(expression.matches("\\d+|dash|var:self"), "language", expression);
    }
  }

  Set<Method> usedServices() {
    return used;
  }

  private void checkAql(Element element, Optional<EClassifier> self, String code) {
    Matcher word = WORD.matcher(code);
    while (word.find()) {
      String name = word.group(2);
      boolean onSelf = code.substring(0, word.start()).endsWith("self");
      if (name.contains("::")) {
        require(SIRIUS_TYPES.contains(name) || Description.type(name).isPresent(), "class", name);
      } else if (word.group(1) == null) {
        require(KEYWORDS.contains(name) || isVariable(element, name), "variable", name);
      } else if (word.group(3) == null) {
        require(onSelf ? hasFeature(self, name) : SIRIUS_FEATURES.contains(name), "feature", name);
      } else if (!AQL_SERVICES.contains(name)) {
        checkService(name, self.filter(type -> onSelf), argumentCount(code.substring(word.end())));
      }
    }
  }

  private void checkService(String name, Optional<EClassifier> receiver, int arguments) {
    List<Method> fitting =
        services.stream()
            .filter(
                service ->
                    service.getName().equals(name) && service.getParameterCount() == arguments + 1)
            .filter(
                service ->
                    receiver.stream()
                        .allMatch(
                            type ->
                                service.getParameterTypes()[0].isAssignableFrom(
                                    type.getInstanceClass())))
            .toList();
    used.addAll(fitting);
    require(!fitting.isEmpty(), "service", name);
  }

  /** Counts in the text that follows a call's opening bracket. */
  private static int argumentCount(String rest) {
    int commas = 0;
    for (int i = 0, depth = 1; depth > 0; i++) {
      switch (rest.charAt(i)) {
        case '(' -> depth++;
        case ')' -> depth--;
        case ',' -> commas += depth == 1 ? 1 : 0;
        default -> {}
      }
    }
    return rest.startsWith(")") ? 0 : commas + 1;
  }

  /** The class of {@code self}. Tools and customizations meet elements of any class. */
  private Optional<EClassifier> selfType(Node node) {
    for (Element element : Description.upwards(node).toList()) {
      String declared = element.getAttribute("domainClass") + element.getAttribute("targetClass");
      if (!declared.isEmpty()
          || Set.of("toolSections", "customization").contains(element.getTagName())) {
        return Description.type(declared);
      }
      if (element.hasAttribute("sourceMapping")) {
        return description
            .resolve(element.getAttribute("sourceMapping").split(" ")[0])
            .flatMap(this::selfType);
      }
    }
    return Optional.empty();
  }

  private static boolean hasFeature(Optional<EClassifier> type, String name) {
    return type.map(known -> ((EClass) known).getEStructuralFeature(name)).isPresent();
  }

  private static boolean isVariable(Element element, String name) {
    return Description.upwards(element)
        .anyMatch(
            owner ->
                GIVEN.getOrDefault(owner.getAttribute("xsi:type"), Set.of()).contains(name)
                    || owner.getTagName().equals("ownedTools")
                        && Description.descendants(owner, "*").stream()
                            .anyMatch(variable -> name.equals(variable.getAttribute("name"))));
  }

  private void require(boolean known, String kind, String name) {
    if (!known) {
      faults.add("unknown " + kind + " " + name);
    }
  }
}
