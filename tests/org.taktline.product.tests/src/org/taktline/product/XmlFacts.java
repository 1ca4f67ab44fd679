package org.taktline.product;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * What a bundle declares in XML: extension points with their schemas, the ids of the solvers and
 * formats that it adds to them, and the names in its metamodels, which files and JSON hold.
 */
final class XmlFacts {
  private final BundleJar bundle;
  private final List<String> facts = new ArrayList<>();

  private XmlFacts(BundleJar bundle) {
    this.bundle = bundle;
  }

  static List<String> of(BundleJar bundle) throws Exception {
    XmlFacts found = new XmlFacts(bundle);
    for (String path : bundle.files().keySet()) {
      if (path.equals("plugin.xml") || path.equals("fragment.xml")) {
        found.addPlugin(found.parse(path));
      } else if (path.endsWith(".ecore")) {
        found.addMetamodel(found.parse(path));
      }
    }
    return found.facts;
  }

  private void addPlugin(Element plugin) throws Exception {
    for (Element point : below(plugin, "extension-point")) {
      String name = "point " + bundle.name() + "." + point.getAttribute("id");
      facts.add(name);
      for (Element element : below(parse(point.getAttribute("schema")), "element")) {
        if (element.hasAttribute("name")) {
          addElement(name + " <" + element.getAttribute("name") + ">", element);
        }
      }
    }
    for (Element extension : below(plugin, "extension")) {
      if (extension.getAttribute("point").startsWith("org.taktline.")) {
        below(extension, "*").forEach(this::addContribution);
      }
    }
  }

  /** One fact lists all that is required, so that a new requirement changes it. */
  private void addElement(String name, Element element) {
    List<String> required = new ArrayList<>();
    for (Element child : below(element, "element")) {
      String tag = "<" + child.getAttribute("ref") + ">";
      facts.add(name + " holds " + tag);
      if (child.getAttribute("maxOccurs").equals("unbounded")) {
        facts.add(name + " holds any number of " + tag);
      }
      if (!child.getAttribute("minOccurs").equals("0")) {
        required.add(tag);
      }
    }
    for (Element attribute : below(element, "attribute")) {
      String owner = name + " " + attribute.getAttribute("name");
      facts.add((owner + " " + attribute.getAttribute("type")).strip());
      if (attribute.hasAttribute("value")) {
        facts.add(owner + " is by default " + attribute.getAttribute("value"));
      }
      below(attribute, "enumeration")
          .forEach(choice -> facts.add(owner + " may be " + choice.getAttribute("value")));
      below(attribute, "meta.attribute").stream()
          .filter(meta -> meta.hasAttribute("basedOn"))
          .forEach(meta -> facts.add(owner + " is based on " + meta.getAttribute("basedOn")));
      if (attribute.getAttribute("use").equals("required")) {
        required.add(attribute.getAttribute("name"));
      }
    }
    facts.add(name + " requires " + required.stream().sorted().toList());
  }

  private void addContribution(Element added) {
    String name = added.getTagName() + " " + added.getAttribute("id");
    facts.add(name);
    if (added.hasAttribute("extensions")) {
      for (String ending : added.getAttribute("extensions").split(",")) {
        facts.add(added.getTagName() + " of ." + ending.strip());
      }
    }
  }

  private void addMetamodel(Element metamodel) {
    for (Element type : below(metamodel, "eClassifiers")) {
      String name = "model " + metamodel.getAttribute("name") + "." + type.getAttribute("name");
      below(type, "eStructuralFeatures")
          .forEach(feature -> facts.add(name + "." + feature.getAttribute("name")));
      for (Element literal : below(type, "eLiterals")) {
        facts.add(
            name
                + " may be "
                + literal.getAttribute(literal.hasAttribute("literal") ? "literal" : "name"));
      }
    }
  }

  private Element parse(String path) throws Exception {
    byte[] content = bundle.files().get(path);
    if (content == null) {
      throw new AssertionError(bundle.name() + " lacks its file '" + path + "'");
    }
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(content))
        .getDocumentElement();
  }

  private static List<Element> below(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
