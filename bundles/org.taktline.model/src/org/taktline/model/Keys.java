package org.taktline.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The keys by which a file refers to its tasks, products, stations and placements. */
public final class Keys {
  private Keys() {}

  /** Gives a fresh key to each element under the root that has none, or one that is taken. */
  public static void assign(EObject root) {
    Set<String> taken = new HashSet<>();
    List<EObject> lacking = new ArrayList<>();
    for (Iterator<EObject> all = root.eAllContents(); all.hasNext(); ) {
      EObject element = all.next();
      if (element.eClass().getEIDAttribute() != null) {
        String key = EcoreUtil.getID(element);
        if (key == null || !isWellFormed(key) || !taken.add(key)) {
          lacking.add(element);
        }
      }
    }
    Map<EClass, Integer> counters = new HashMap<>();
    for (EObject element : lacking) {
      String prefix = element.eClass().getName().toLowerCase(Locale.ROOT);
      String key;
      do {
        key = prefix + counters.merge(element.eClass(), 1, Integer::sum);
      } while (!taken.add(key));
      EcoreUtil.setID(element, key);
    }
  }

  /** References are written as lists of keys between blanks, in which #, / and : have meanings. */
  private static boolean isWellFormed(String key) {
    return !key.isEmpty()
        && key.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '-');
  }
}
