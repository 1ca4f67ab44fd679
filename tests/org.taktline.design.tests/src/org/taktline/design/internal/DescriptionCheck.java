package org.taktline.design.internal;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EPackage;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;

/** Finds the names in an .odesign that lead nowhere. Sirius would say little or nothing of them. */
final class DescriptionCheck {
  /** A migration level. Sirius refuses a file above the highest that its installed parts know. */
  private static final String VERSION = "11.1.1.201610211630";

  /** The features of Sirius's styles that customizations are known to set. */
  private static final Set<String> STYLE_FEATURES =
      Set.of(
          "color",
          "labelColor",
          "borderColor",
          "strokeColor",
          "backgroundColor",
          "foregroundColor",
          "borderLineStyle",
          "borderSizeComputationExpression",
          "sizeComputationExpression",
          "labelExpression");

  private final Description description;
  private final List<String> faults = new ArrayList<>();

  private DescriptionCheck(Description description) {
    this.description = description;
  }

  static List<String> faults(String xml) throws Exception {
    DescriptionCheck check = new DescriptionCheck(new Description(xml));
    Element root = check.description.root();
    String version = root.getAttribute("version");
    check.require(VERSION.equals(version), "version", version);
    Description.descendants(root, "ownedViewpoints").forEach(check::checkViewpoint);
    return check.faults;
  }

  private void checkViewpoint(Element viewpoint) {
    List<Method> services = services(viewpoint);
    ExpressionCheck expressions = new ExpressionCheck(description, services, faults);
    Description.descendants(viewpoint, "*").forEach(element -> checkElement(element, expressions));
    services.stream()
        .filter(service -> !expressions.usedServices().contains(service))
        .forEach(service -> faults.add("unused service " + service.getName()));
  }

  private void checkElement(Element element, ExpressionCheck expressions) {
    NamedNodeMap attributes = element.getAttributes();
    for (int i = 0; i < attributes.getLength(); i++) {
      String name = attributes.item(i).getNodeName();
      String value = attributes.item(i).getNodeValue();
      if (name.matches(".*Expression|precondition|message|red|green|blue")
          || name.equals("value") && element.hasAttribute("attributeName")) {
        expressions.check(element, name, value);
      } else {
        checkAttribute(name, value, expressions);
      }
    }
  }

  private void checkAttribute(String name, String value, ExpressionCheck expressions) {
    switch (name) {
      case "domainClass", "targetClass" ->
          require(Description.type(value).isPresent(), "class", value);
      case "href" ->
          require(
              EPackage.Registry.INSTANCE.containsKey(value.replace("#/", "")), "metamodel", value);
      case "attributeName", "referenceName" ->
          require(STYLE_FEATURES.contains(value), "style feature", value);
      case "icon", "iconPath" ->
          require(
              getClass().getResource(value.replace("/org.taktline.design/", "/")) != null,
              "icon",
              value);
      default ->
          Stream.of(value.split(" "))
              .filter(word -> word.contains("@"))
              .forEach(word -> checkReference(word, expressions));
    }
  }

  /** Colours stand outside the viewpoints, and use the services of the one that refers to them. */
  private void checkReference(String reference, ExpressionCheck expressions) {
    Optional<Element> target = description.resolve(reference);
    require(target.isPresent(), "reference", reference);
    target
        .filter(element -> element.hasAttribute("red"))
        .ifPresent(colour -> checkElement(colour, expressions));
  }

  private List<Method> services(Element viewpoint) {
    List<Method> services = new ArrayList<>();
    for (Element extension : Description.descendants(viewpoint, "ownedJavaExtensions")) {
      String name = extension.getAttribute("qualifiedClassName");
      try {
        Stream.of(Class.forName(name).getConstructor().getDeclaringClass().getMethods())
            .filter(method -> method.getDeclaringClass() != Object.class)
            .forEach(services::add);
      } catch (ReflectiveOperationException e) {
        require(false, "service class", name);
      }
    }
    return services;
  }

  private void require(boolean known, String kind, String name) {
    if (!known) {
      faults.add("unknown " + kind + " " + name);
    }
  }
}
