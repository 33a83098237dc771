package org.yicun;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yicun.internal.analysis.Driver;
import org.yicun.internal.step.Context;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("org.yicun");

  /** From the bottom up. A name without a dot is a package under {@code org.yicun.internal}. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of(
              "org.yicun.data",
              "org.yicun.internal",
              "io",
              "tree",
              "sentence",
              "format",
              "eval",
              "search"),
          List.of("modelfile", "tagset", "feature", "learn", "language", "step"),
          List.of("parser", "text", "enhance", "chunk"),
          List.of("analysis"),
          List.of("org.yicun", "org.yicun.uima", "org.yicun.uima.type", "cas"),
          List.of(
              "pipeline", "view", "server", "cli", "spark", "org.yicun.spark", "org.yicun.tools"));

  private static int layer(JavaClass type) {
    String name = type.getPackageName().replaceFirst("^org\\.yicun\\.internal\\.(\\w+).*", "$1");
    return IntStream.range(0, LAYERS.size())
        .filter(layer -> LAYERS.get(layer).contains(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError(type.getName() + " is in no layer"));
  }

  @Test
  void importsPointDownwards() {
    for (JavaClass type : SOURCE) {
      assertThat(type.getDirectDependenciesFromSelf())
          .filteredOn(use -> use.getTargetClass().getPackageName().startsWith("org.yicun"))
          .filteredOn(use -> layer(use.getTargetClass()) > layer(type))
          .isEmpty();
    }
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.yicun.internal.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void sentenceKnowsNoFormatAndOnlyTheDriverAppliesSteps() {
    noClasses()
        .that()
        .resideInAPackage("..internal.sentence")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..internal.format..", "..internal.io")
        .check(SOURCE);
    noClasses()
        .that()
        .doNotBelongToAnyOf(Driver.class, Context.class)
        .should()
        .callConstructor(Context.class, Consumer.class)
        .check(SOURCE);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            SOURCE.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheCommandLineInstallsAShutdownHook() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..internal.cli")
        .should()
        .callMethod(Runtime.class, "addShutdownHook", Thread.class)
        .check(SOURCE);
  }

  @Test
  void onlyTheAnnotatorsAndTheirAdapterKnowUima() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.yicun.uima..",
            "..internal.cas",
            "..internal.pipeline..",
            "..internal.spark",
            "..internal.cli")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.uima..", "de.tudarmstadt..", "org.dkpro..")
        .check(SOURCE);
  }

  @Test
  void onlyTheCommandLineNeedsItsOptionalLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..internal.cli")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "me.tongfei..")
        .check(SOURCE);
  }

  @Test
  void onlyTheExtractorsNeedTheirOptionalLibraries() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.extract\\.(Html|Markdown|Visible|Csv|Json)Text")
        .and()
        .resideOutsideOfPackages("..learn.encoder..", "..internal.server")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.jsoup..", "org.commonmark..", "de.siegmar..", "com.fasterxml..")
        .check(SOURCE);
    // Whatever asks for no paragraphs never loads them.
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.format\\.(Source|extract\\..*)")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.extract\\.\\w+Text")
        .check(SOURCE);
  }

  @Test
  void onlyTheServerNeedsJetty() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.server\\.(ParseServer|Exchange|Call)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse.jetty..")
        .check(SOURCE);
  }

  @Test
  void onlyOneClassNeedsKuromoji() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.Unidic(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.atilika..")
        .check(SOURCE);
  }

  @Test
  void onlyOneClassNeedsOnnxRuntime() {
    noClasses()
        .that()
        .doNotHaveSimpleName("OnnxSession")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("ai.onnxruntime..")
        .check(SOURCE);
  }

  @Test
  void onlyTheSparkProfileNeedsSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.yicun..spark")
        .and()
        .haveNameNotMatching(".*\\.cli\\.SparkCommand.*")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.yicun..spark", "org.apache.spark..", "org.apache.hadoop..")
        .check(SOURCE);
  }

  @Test
  void publicSignaturesShowNoInternalType() {
    assertThat(
            SOURCE.stream()
                .filter(type -> !type.getPackageName().contains(".internal"))
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream()))
        .isNotEmpty()
        .noneMatch(type -> type.getPackageName().startsWith("org.yicun.internal"));
  }
}
