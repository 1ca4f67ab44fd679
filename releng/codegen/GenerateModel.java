import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Runs EMF's code generator without Eclipse. Usage: {@code GenerateModel BUNDLES_FOLDER}.
 *
 * <p>EMF also writes manifests and never deletes a file. So it works in a scratch folder, and what
 * we want of its output then replaces each bundle's {@code src-gen}.
 */
final class GenerateModel {
  private static final String MODEL = "org.taktline.model";
  private static final String EDIT = "org.taktline.model.edit";
  private static final String GENERATED = "src-gen";

  private GenerateModel() {}

  public static void main(String[] args) throws IOException {
    Path bundles = Path.of(args[0]).toAbsolutePath().normalize();
    Path scratch = Files.createTempDirectory("taktline-codegen");
    try {
      generate(bundles, scratch);
    } finally {
      delete(scratch);
    }
  }

  private static void generate(Path bundles, Path scratch) throws IOException {
    for (String bundle : List.of(MODEL, EDIT)) {
      EcorePlugin.getPlatformResourceMap()
          .put(bundle, URI.createFileURI(scratch.resolve(bundle) + "/"));
    }
    copy(bundles.resolve(MODEL).resolve("model"), scratch.resolve(MODEL).resolve("model"));
    GenModel model = load(URI.createPlatformResourceURI(MODEL + "/model/taktline.genmodel", true));
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    Generator generator = new Generator();
    generator.setInput(model);

    check(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    install(scratch.resolve(MODEL), bundles.resolve(MODEL));

    if (Files.exists(bundles.resolve(EDIT).resolve("META-INF/MANIFEST.MF"))) {
      check(
          generator.generate(model, GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE, new BasicMonitor()));
      install(scratch.resolve(EDIT), bundles.resolve(EDIT), "plugin.properties", "icons");
    }
  }

  private static GenModel load(URI genModel) {
    GenModelPackage.eINSTANCE.eClass();
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    GenModel model = (GenModel) resources.getResource(genModel, true).getContents().get(0);
    model.reconcile(); // Adds the classes and features that the file does not list.
    model.setCanGenerate(true);
    check(model.diagnose());
    return model;
  }

  /** Resources go into the source folder too, from where they reach the root of the jar. */
  private static void install(Path output, Path bundle, String... resources) throws IOException {
    Path target = bundle.resolve(GENERATED);
    delete(target);
    copy(output.resolve(GENERATED), target);
    for (String resource : resources) {
      if (!Files.exists(bundle.resolve(resource))) {
        copy(output.resolve(resource), target.resolve(resource));
      }
    }
  }

  private static void check(Diagnostic diagnostic) {
    if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(describe(diagnostic, ""));
    }
  }

  private static String describe(Diagnostic diagnostic, String indent) {
    StringBuilder text = new StringBuilder(indent + diagnostic.getMessage() + "\n");
    for (Diagnostic child : diagnostic.getChildren()) {
      text.append(describe(child, indent + "  "));
    }
    return text.toString();
  }

  private static void copy(Path from, Path to) throws IOException {
    for (Path file : tree(from)) {
      if (Files.isRegularFile(file)) {
        Path target = to.resolve(from.relativize(file));
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
  }

  private static void delete(Path folder) throws IOException {
    for (Path file : tree(folder)) {
      Files.delete(file);
    }
  }

  /** Everything at or below a path, children before their parents. */
  private static List<Path> tree(Path root) throws IOException {
    if (!Files.exists(root)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(root)) {
      return files.sorted(Comparator.reverseOrder()).toList();
    }
  }
}
