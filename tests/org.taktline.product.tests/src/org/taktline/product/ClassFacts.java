package org.taktline.product;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.FieldInfo;

/**
 * What a compiled plug-in relies on, although it would still link after a change: the order of
 * enums, the components of records, and the constants that the compiler has copied into it.
 */
final class ClassFacts {
  private final Map<String, ClassFile> types = new HashMap<>();
  private final List<String> facts = new ArrayList<>();

  private ClassFacts() {}

  static List<String> of(BundleJar bundle) throws IOException {
    ClassFacts found = new ClassFacts();
    for (byte[] bytes : bundle.apiClasses().values()) {
      ClassFile type = new ClassFile(new DataInputStream(new ByteArrayInputStream(bytes)));
      found.types.put(type.getName(), type);
    }
    found.types.values().stream().filter(found::isVisible).forEach(found::add);
    return found.facts;
  }

  static boolean isSealed(ClassFile type) {
    return type.getAttribute("PermittedSubclasses") != null;
  }

  private boolean isVisible(ClassFile type) {
    int nested = type.getName().lastIndexOf('$');
    return AccessFlag.isPublic(type.getAccessFlags())
        && (nested < 0 || isVisible(types.get(type.getName().substring(0, nested))));
  }

  private void add(ClassFile type) {
    String name = type.getName();
    int ordinal = 0;
    for (FieldInfo field : type.getFields()) {
      if (has(field, AccessFlag.ENUM)) {
        facts.add("enum " + name + "." + field.getName() + " is at " + ordinal++);
      } else if (has(field, AccessFlag.PUBLIC | AccessFlag.PROTECTED)
          && field.getConstantValue() != 0
          && !movesWhenAppending(type, field)) {
        Object value = type.getConstPool().getLdcValue(field.getConstantValue());
        facts.add("constant " + name + "." + field.getName() + " = " + value);
      }
    }
    if (type.getSuperclass().equals("java.lang.Record")) {
      facts.add(
          type.getFields().stream()
              .filter(field -> !has(field, AccessFlag.STATIC))
              .map(FieldInfo::getName)
              .collect(Collectors.joining(", ", "record " + name + "(", ")")));
    } else if (type.isAbstract()
        && !isSealed(type)
        && !type.getSuperclass().equals("java.lang.Enum")) {
      facts.add("type " + name + " is not sealed");
    }
  }

  /** EMF counts each class's features, and numbers enums and data types after all classes. */
  private boolean movesWhenAppending(ClassFile type, FieldInfo constant) {
    ClassFile literals = types.get(type.getName() + "$Literals");
    return literals != null
        && (constant.getName().matches(".*_(FEATURE|OPERATION)_COUNT")
            || literals.getFields().stream()
                .filter(literal -> literal.getName().equals(constant.getName()))
                .anyMatch(literal -> literal.getDescriptor().matches(".*/(EEnum|EDataType);")));
  }

  private static boolean has(FieldInfo field, int anyOfFlags) {
    return (field.getAccessFlags() & anyOfFlags) != 0;
  }
}
