package org.taktline.product;

import japicmp.cli.JApiCli;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.output.OutputFilter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.CtClass;

/** The classes of the packages that bundles export to everyone, in one jar. */
record ApiJar(Path file) {
  /** The same classes then give the same bytes. */
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  static ApiJar of(List<BundleJar> bundles, Path file) throws IOException {
    Map<String, byte[]> classes = new TreeMap<>();
    bundles.forEach(bundle -> classes.putAll(bundle.apiClasses()));
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> type : classes.entrySet()) {
        ZipEntry entry = new ZipEntry(type.getKey());
        entry.setTimeLocal(NO_TIME);
        out.putNextEntry(entry);
        out.write(type.getValue());
      }
    }
    return new ApiJar(file);
  }

  /** What japicmp finds that would keep a plug-in for this API from linking or compiling. */
  List<String> breaksIn(ApiJar later, List<Path> libraries) {
    Options options = Options.newDefault();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setNoAnnotations(true);
    options.setClassPathMode(JApiCli.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    JarArchiveComparatorOptions settings = JarArchiveComparatorOptions.of(options);
    settings.setOldClassPath(classPath(libraries));
    settings.setNewClassPath(later.classPath(libraries));
    List<String> breaks = new ArrayList<>();
    List<JApiClass> types = new JarArchiveComparator(settings).compare(archive(), later.archive());
    new OutputFilter(options).filter(types); // Drops what no plug-in can see.
    for (JApiClass type : types) {
      type.getOldClass().ifPresent(released -> addBreaks(type, isClosed(released), breaks));
    }
    return breaks;
  }

  private static void addBreaks(JApiClass type, boolean closed, List<String> breaks) {
    Map<JApiCompatibility, String> parts = new LinkedHashMap<>();
    parts.put(type, "");
    parts.put(type.getSuperclass(), " extends");
    type.getInterfaces().forEach(each -> parts.put(each, " as " + each.getFullyQualifiedName()));
    type.getConstructors().forEach(each -> parts.put(each, ".new"));
    type.getMethods().forEach(each -> parts.put(each, "." + each.getName()));
    type.getFields().forEach(each -> parts.put(each, "." + each.getName()));
    parts.forEach(
        (part, name) ->
            part.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .map(change -> change.getType())
                .filter(
                    kind ->
                        !(closed && kind == JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE))
                .forEach(kind -> breaks.add(type.getFullyQualifiedName() + name + ": " + kind)));
  }

  /** No plug-in implements a sealed interface, or one that EMF generates with its classes. */
  private static boolean isClosed(CtClass type) {
    return ClassFacts.isSealed(type.getClassFile2())
        || Stream.of(type.getClassFile2().getInterfaces())
            .anyMatch(
                parent ->
                    parent.matches("org\\.eclipse\\.emf\\.ecore\\.E(Object|Package|Factory)"));
  }

  private JApiCmpArchive archive() {
    return new JApiCmpArchive(file.toFile(), "");
  }

  private List<String> classPath(List<Path> libraries) {
    return Stream.concat(Stream.of(file), libraries.stream()).map(Path::toString).toList();
  }
}
