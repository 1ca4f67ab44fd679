package org.taktline.model;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.model.line.Line;
import org.taktline.model.line.LinePackage;
import org.taktline.model.line.Product;
import org.taktline.model.line.Task;

/** A digest of a line's content, by which a balance knows that its line has changed. */
public final class Fingerprint {
  /** These do not bear on a balance, which holds its own goal. */
  private static final Set<EStructuralFeature> LEFT_OUT =
      Set.of(LinePackage.Literals.LINE__GOALS, LinePackage.Literals.LINE__NAME);

  private final MessageDigest digest;

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** The same for the same tasks and resources, whatever the line's name, goals and keys. */
  public static String of(Line line) {
    Fingerprint fingerprint = new Fingerprint();
    fingerprint.addElement(line);
    return HexFormat.of().formatHex(fingerprint.digest.digest());
  }

  /** Unset features add nothing, so that one added in a later version leaves old digests true. */
  private void addElement(EObject element) {
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (element.eIsSet(feature)
          && !LEFT_OUT.contains(feature)
          && feature != element.eClass().getEIDAttribute()) {
        addText(feature.getName());
        Object content = element.eGet(feature);
        for (Object value : content instanceof List<?> list ? list : List.of(content)) {
          addValue(feature, value);
        }
      }
    }
    digest.update((byte) 1);
  }

  private void addValue(EStructuralFeature feature, @Nullable Object value) {
    if (value instanceof EObject child && ((EReference) feature).isContainment()) {
      addElement(child);
    } else if (value instanceof Task task) {
      addText(task.getId());
    } else if (value instanceof Product product) {
      addText(product.getName());
    } else {
      addText(value instanceof BigDecimal number ? number.stripTrailingZeros() : value);
    }
  }

  private void addText(@Nullable Object text) {
    digest.update(String.valueOf(text).getBytes(StandardCharsets.UTF_8));
    digest.update((byte) 0);
  }
}
