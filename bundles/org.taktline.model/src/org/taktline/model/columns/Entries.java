package org.taktline.model.columns;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Product;
import org.taktline.model.line.Task;

/**
 * A qualified column: the task has a list of entries, each with a key and a value.
 *
 * @param feature the task's list
 * @param keyFeature an entry's key: a product, a number from 1, or a name
 * @param valueFeature an entry's value
 * @param ruledOut an entry's flag that stands for INF, if it has one
 * @param declared the keys that a line has even if no task uses them
 */
record Entries(
    EReference feature,
    EStructuralFeature keyFeature,
    EAttribute valueFeature,
    @Nullable EAttribute ruledOut,
    Function<Line, List<?>> declared)
    implements Storage {

  boolean accepts(String qualifier) {
    return isNumbered() ? qualifier.matches("[1-9]\\d{0,2}") : !qualifier.isEmpty();
  }

  @Override
  public List<?> keys(Line line) {
    if (keyFeature instanceof EReference) {
      return declared.apply(line);
    }
    Set<Object> keys = isNumbered() ? new TreeSet<>() : new LinkedHashSet<>();
    keys.addAll(declared.apply(line));
    line.getTasks().forEach(task -> entries(task).forEach(entry -> keys.add(keyOf(entry))));
    return List.copyOf(keys);
  }

  @Override
  public Object declare(Line line, String qualifier) {
    if (keyFeature instanceof EReference) {
      Product product = LineFactory.eINSTANCE.createProduct();
      product.setName(qualifier);
      line.getProducts().add(product);
      return product;
    }
    return isNumbered() ? Integer.valueOf(qualifier) : qualifier;
  }

  @Override
  public List<EObject> holders(Task task, Object key) {
    return entries(task).stream().filter(entry -> keyOf(entry).equals(key)).toList();
  }

  @Override
  public List<?> values(Task task, Object key) {
    return holders(task, key).stream()
        .flatMap(
            entry ->
                Storage.items(
                    isRuledOut(entry) ? TaskProperty.RULED_OUT : entry.eGet(valueFeature)))
        .toList();
  }

  @Override
  public void set(Task task, Object key, @Nullable Object value) {
    List<EObject> old = holders(task, key);
    if (value == null) {
      entries(task).removeAll(old);
    } else if (old.isEmpty()) {
      add(task, key, value);
    } else {
      fill(old.get(0), value);
      entries(task).removeAll(old.subList(1, old.size()));
    }
  }

  @Override
  public void add(Task task, Object key, Object value) {
    EObject entry = EcoreUtil.create(feature.getEReferenceType());
    entry.eSet(keyFeature, key);
    fill(entry, value);
    entries(task).add(entry);
  }

  private void fill(EObject entry, Object value) {
    boolean out = ruledOut != null && value.equals(TaskProperty.RULED_OUT);
    entry.eSet(valueFeature, out ? null : value);
    if (ruledOut != null) {
      entry.eSet(ruledOut, out);
    }
  }

  private boolean isRuledOut(EObject entry) {
    return ruledOut != null && Boolean.TRUE.equals(entry.eGet(ruledOut));
  }

  private boolean isNumbered() {
    return keyFeature.getEType().getInstanceClass() == int.class;
  }

  private Object keyOf(EObject entry) {
    return Objects.requireNonNullElse(entry.eGet(keyFeature), NO_KEY);
  }

  @SuppressWarnings("unchecked") // A containment list holds objects.
  private Collection<EObject> entries(Task task) {
    return (Collection<EObject>) task.eGet(feature);
  }
}
