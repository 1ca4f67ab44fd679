package org.taktline.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plants one change at a time in a small product, and sees whether the baseline objects. */
class BaselineChecksTest {
  private static final String MANIFEST =
      "Export-Package: plant\nRequire-Bundle: org.eclipse.emf.ecore;visibility:=reexport";
  private static final String SOURCE =
      """
      package plant;
      import org.eclipse.emf.ecore.*;
      public class Api {
        public static final int LIMIT = 12;
        public static long count(int tasks) { return 0; }
        protected Api() {}
        Api(int secret) {}
        static void hidden() {}
        static class Helper { public void help() {} }
        public enum Aim { FEW, FAST }
        public record Piece(int task, int part) {}
        public interface Solver { void solve(); }
        public abstract static class Contract { protected void check() {} }
        public interface Goal extends EObject { int getCycle(); }
        public interface Model extends EPackage {
          int GOAL__CYCLE = 0; int GOAL_FEATURE_COUNT = 1; int RULE = 1;
          interface Literals { EAttribute GOAL__CYCLE = null; EEnum RULE = null; }
        }
      }
      """;
  private static final String PLUGIN =
      """
      <plugin>
        <extension-point id="readers" schema="readers.exsd"/>
        <extension point="org.taktline.plant.readers"><reader id="table" extensions="csv,tsv"/></extension>
      </plugin>
      """;
  private static final String SCHEMA =
      """
      <schema><element name="reader"><complexType>
        <attribute name="class" use="required"/><attribute name="priority"/>
        <attribute name="auto"><enumeration value="main"/></attribute>
      </complexType></element></schema>
      """;
  private static final String METAMODEL =
      """
      <EPackage name="m"><eClassifiers name="Status"><eLiterals literal="optimal"/></eClassifiers></EPackage>
      """;
  private static final String COMMANDS = "Usage:\n  merge       Join.\n";
  private static final String HELP =
      """
        -o, --output FILE      Also write a file; see
                                 --json too.
            --json             Print JSON.
            --rule pairs|tour  How to count.
      """;
  private static final String JSON = "{\"bound\": 2, \"stations\": [{\"load\": 8.5}]}";

  @TempDir static Path releaseFolder;
  private static Baseline released;
  @TempDir Path folder;

  @BeforeAll
  static void release() throws Exception {
    released = build(releaseFolder, text -> text);
  }

  private static Baseline build(Path folder, UnaryOperator<String> change) throws Exception {
    Path jar =
        PluginJar.named(folder, "org.taktline.plant", change.apply(MANIFEST))
            .source("Api", change.apply(SOURCE))
            .pluginXml(change.apply(PLUGIN))
            .file("readers.exsd", change.apply(SCHEMA))
            .file("m.ecore", change.apply(METAMODEL))
            .buildInto(folder);
    List<String> facts = new ArrayList<>(CommandFacts.commands(change.apply(COMMANDS)));
    facts.addAll(CommandFacts.options("solve", change.apply(HELP)));
    facts.addAll(CommandFacts.fields("sample", change.apply(JSON)));
    Baseline baseline = new Baseline(folder.resolve("baseline"));
    baseline.write(List.of(jar), facts);
    return baseline;
  }

  private List<String> breaksAfter(String before, String after) throws Exception {
    assertThat(String.join("", MANIFEST, SOURCE, PLUGIN, SCHEMA, METAMODEL, COMMANDS, HELP, JSON))
        .containsOnlyOnce(before);
    return released.breaksIn(
        build(folder, text -> text.replace(before, after)),
        Build.files(Build.SITE.resolve("plugins"), "org.eclipse.emf.*.jar"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          public static long count # static long count # Api.count: METHOD_LESS_ACCESSIBLE
          long count(int # long count(long # Api.count: METHOD_REMOVED
          protected Api() {} # '' # Api.new: CONSTRUCTOR_REMOVED
          long count( # int count( # METHOD_RETURN_TYPE_CHANGED
          int tasks) # int tasks) throws Exception # METHOD_NOW_THROWS_CHECKED_EXCEPTION
          interface Solver # interface Method # Solver: CLASS_REMOVED
          void solve(); # void solve(); void more(); # Solver.more: METHOD_ADDED_TO_INTERFACE
          void check() {} # void check() {} protected abstract void more(); # Contract.more: METHOD_ABSTRACT_ADDED_TO_CLASS
          public interface Solver # abstract static non-sealed class Own implements Solver {} public sealed interface Solver # Solver is not sealed
          FEW, FAST # FAST, FEW # Aim.FEW is at 0
          int task, int part # int part, int task # Piece(task, part)
          int part) {} # int part, int leg) { public Piece(int a, int b) { this(a, b, 0); } } # Piece(task, part)
          LIMIT = 12 # LIMIT = 13 # LIMIT = 12
          GOAL__CYCLE = 0 # GOAL__CYCLE = 1 # GOAL__CYCLE = 0
          Package: plant # Package: plant;x-friends:=other # exports plant
          ;visibility:=reexport # '' # re-exports org.eclipse.emf.ecore
          id="readers" # id="importers" # point org.taktline.plant.readers
          element name="reader" # element name="importer" # <reader> class
          <attribute name="priority"/> # '' # <reader> priority
          name="priority"/> # name="priority"/><attribute name="more" use="required"/> # requires [class]
          value="main" # value="chief" # auto may be main
          id="table" # id="sheet" # reader table
          csv,tsv # csv # reader of .tsv
          "optimal" # "best" # Status may be optimal
          merge # unite # merge
          -o, --output # --output # solve -o takes a value
          --json             Print # --text             Print # --json is a flag
          --output FILE # --output # --output takes a value
          pairs|tour # pairs|round # --rule may be tour
          "load" # "time" # /stations/*/load number
          "bound": 2 # "bound": "2" # /bound number
          """)
  void objectsToAChange(String before, String after, String objection) throws Exception {
    assertThat(breaksAfter(before, after)).anyMatch(found -> found.contains(objection));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          static void hidden() {} # public void more() {} public interface More { void run(); }
          void solve(); # void solve(); default boolean combines() { return false; }
          Api(int secret) # Api(long secret)
          class Helper { public void help # class Aide { public void aid
          void help() # void help(int more)
          FEW, FAST # FEW, FAST, CHEAP
          int getCycle(); # int getCycle(); int getCopies();
          COUNT = 1; int RULE = 1; # COUNT = 2; int RULE = 2; int GOAL__COPIES = 1;
          name="priority"/> # name="priority"/><attribute name="more"/>
          pairs|tour # pairs|tour|line
          "bound": 2 # "gap": 0, "bound": 2.5
          """)
  void allowsAnAddition(String before, String after) throws Exception {
    assertThat(breaksAfter(before, after)).isEmpty();
  }
}
