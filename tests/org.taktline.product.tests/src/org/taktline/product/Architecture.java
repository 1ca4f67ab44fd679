package org.taktline.product;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rules between our bundles. A new bundle is headless unless its name says otherwise. */
final class Architecture {
  private static final Predicate<String> UI =
      within(
          "org.taktline.ui",
          "org.taktline.workbench",
          "org.taktline.design",
          "org.eclipse.swt",
          "org.eclipse.jface",
          "org.eclipse.ui",
          "org.eclipse.e4.ui",
          "org.eclipse.sirius",
          "java.awt",
          "javax.swing");
  private static final Predicate<String> SOLVERS =
      within(
          "org.taktline.core",
          "org.taktline.solver",
          "org.taktline.lpsolve",
          "org.taktline.cpsat",
          "org.taktline.testkit");
  private static final Predicate<String> OURS = within("org.taktline");

  /** Our bundles above the solvers all stand on EMF. */
  private static final Predicate<String> EMF =
      within("org.eclipse.emf").or(OURS.and(SOLVERS.negate()));

  private static final Predicate<String> INTERNAL = Pattern.compile("\\.internal\\b").asPredicate();

  private final List<Bundle> bundles;

  Architecture(List<Bundle> bundles) {
    this.bundles = bundles;
  }

  /** Each rule that the bundle breaks, in words. */
  List<String> breaches(Bundle bundle) {
    return Stream.of(ui(bundle), emf(bundle), internals(bundle), exports(bundle))
        .flatMap(breaches -> breaches)
        .toList();
  }

  private static Stream<String> ui(Bundle bundle) {
    return UI.test(bundle.name())
        ? Stream.of()
        : bundle.dependencies().filter(UI).map(name -> "is headless, but depends on " + name);
  }

  private static Stream<String> emf(Bundle bundle) {
    return SOLVERS.test(bundle.name())
        ? bundle.dependencies().filter(EMF).map(name -> "is a solver, but depends on " + name)
        : Stream.of();
  }

  private Stream<String> internals(Bundle bundle) {
    return bundle.uses().stream()
        .filter(INTERNAL.or(OURS.and(name -> !isOffered(name, bundle))))
        .map(name -> "uses " + name + ", which is not meant for it");
  }

  private boolean isOffered(String packageName, Bundle user) {
    return bundles.stream().anyMatch(owner -> owner.offers(packageName, user));
  }

  private static Stream<String> exports(Bundle bundle) {
    return bundle.exports().stream()
        .filter(
            export -> export.getAttribute("version") == null || INTERNAL.test(export.getValue()))
        .map(export -> "exports " + export.getValue() + ", which is internal or has no version");
  }

  private static Predicate<String> within(String... prefixes) {
    return name -> Stream.of(prefixes).anyMatch(prefix -> (name + ".").startsWith(prefix + "."));
  }
}
