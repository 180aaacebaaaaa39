package tetra.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import tetra.server.lsp.child.EditorRun;
import tetra.server.project.Languages;

/** Holds the invariants of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("tetra");
  private static final List<String> LANGUAGES =
      Languages.all().list().stream().map(language -> language.frontend().id()).toList();

  private static String packageOf(String language) {
    return "tetra.*." + language + "..";
  }

  private static void confine(String used, String... users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(used)
        .check(CLASSES);
  }

  @Test
  void dependenciesPointOneWay() {
    confine("tetra.server..", "tetra.server..");
    confine("tetra.evaluator..", "tetra.server..", "tetra.evaluator..");
  }

  @Test
  void programsAreAssembledAndRunBelowTheirUsers() {
    confine("tetra.server.cli..", "tetra.server.cli..");
    List<String> layers = List.of("source", "project", "console", "program", "run");
    for (int i = 0; i < layers.size(); i++) {
      String[] allowed =
          layers.subList(0, i + 1).stream()
              .map(layer -> "tetra.server." + layer + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(allowed[i])
          .should()
          .dependOnClassesThat(
              JavaClass.Predicates.resideInAPackage("tetra.server..")
                  .and(JavaClass.Predicates.resideOutsideOfPackages(allowed)))
          .check(CLASSES);
    }
  }

  @Test
  void noPackageIsPartOfACycle() {
    slices().matching("tetra.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theLanguagesHaveTheSameShape() {
    for (String language : LANGUAGES) {
      assertThat(partsOf("tetra.parser." + language))
          .as("the parser of %s", language)
          .contains("syntax", "tree", "resolve", "builtin", "ide")
          .isSubsetOf("syntax", "tree", "resolve", "builtin", "ide", "lint", "check", "type");
      assertThat(partsOf("tetra.evaluator." + language))
          .as("the evaluator of %s", language)
          .contains("value", "builtin", "interpret", "compile")
          .isSubsetOf("value", "builtin", "interpret", "compile", "lower", "picture", "ready");
    }
  }

  private static List<String> partsOf(String parent) {
    return CLASSES.getPackage(parent).getSubpackages().stream()
        .map(JavaPackage::getRelativeName)
        .toList();
  }

  @Test
  void librariesStayWhereTheyBelong() {
    confine("org.antlr..", "tetra.parser..");
    confine("org.eclipse.lsp4j..", "tetra.server.lsp..", "tetra.server.dap..");
    confine("org.jline..", "tetra.server.repl..");
    confine("picocli..", "tetra.server.cli..");
    confine("org.eclipse.elk..", "tetra.server.graph..");
  }

  @Test
  void onlyTheRegistryUsesALanguage() {
    for (String used : LANGUAGES) {
      noClasses()
          .that()
          .resideOutsideOfPackage(packageOf(used))
          .and()
          .doNotBelongToAnyOf(Languages.class)
          .should()
          .dependOnClassesThat()
          .resideInAPackage(packageOf(used))
          .check(CLASSES);
    }
  }

  @Test
  void thereIsNoStaticMutableState() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        // ANTLR generates these two tables of names without `final`.
        .and()
        .haveNameNotMatching("channelNames|modeNames")
        .should()
        .beFinal()
        .check(CLASSES);
    noFields()
        .that()
        .areStatic()
        .should()
        .haveRawType(
            JavaClass.Predicates.resideInAPackage("java.util.concurrent..")
                .and(JavaClass.Predicates.simpleNameEndingWith("Updater").negate())
                .or(JavaClass.Predicates.assignableTo(ThreadLocal.class)))
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandLineTouchesTheProcess() {
    noClasses()
        .that()
        .resideOutsideOfPackage("tetra.server.cli..")
        .and()
        .doNotBelongToAnyOf(EditorRun.class)
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "in")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .check(CLASSES);
  }

  @Test
  void evaluationReachesTheWorldOnlyThroughItsHost() {
    noClasses()
        .that()
        .resideInAnyPackage("tetra.parser..", "tetra.evaluator..")
        .should()
        .accessField(System.class, "err")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.nio\\.file\\.Files|java\\.io\\.(RandomAccess)?File(\\w+Stream|Reader|Writer)?|java\\.lang\\.ProcessBuilder|java\\.net\\.\\w*Socket")
        .check(CLASSES);
  }
}
