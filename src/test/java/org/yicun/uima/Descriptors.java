package org.yicun.uima;

import static org.apache.uima.fit.factory.TypeSystemDescriptionFactory.createTypeSystemDescription;

import java.io.StringWriter;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.Import;
import org.apache.uima.resource.metadata.ResourceMetaData;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.yicun.internal.pipeline.Types;

/** Generates the annotators' descriptors from their annotations and their Javadoc. */
final class Descriptors {
  private static final Path SOURCE = Path.of("src/main/java/org/yicun/uima");
  private static final Pattern PARAMETER =
      Pattern.compile(
          "/\\*\\*((?:(?!\\*/).)*)\\*/\\s*public static final String (PARAM_\\w+)", Pattern.DOTALL);

  private Descriptors() {}

  /** Returns every annotator that can be instantiated. */
  static List<Class<? extends AnalysisComponent>> annotators() throws Exception {
    List<Class<? extends AnalysisComponent>> annotators = new ArrayList<>();
    try (Stream<Path> files = Files.list(SOURCE)) {
      for (Path file :
          files.filter(f -> f.toString().matches(".*[A-Z]\\w+\\.java")).sorted().toList()) {
        Class<?> type =
            Class.forName("org.yicun.uima." + file.getFileName().toString().replace(".java", ""));
        if (AnalysisComponent.class.isAssignableFrom(type)
            && !Modifier.isAbstract(type.getModifiers())) {
          annotators.add(type.asSubclass(AnalysisComponent.class));
        }
      }
    }
    return annotators;
  }

  static Path file(Class<?> annotator) {
    return Path.of("descriptors", annotator.getSimpleName() + ".xml");
  }

  static String generate(Class<? extends AnalysisComponent> annotator) throws Exception {
    TypeSystemDescription types = Types.ofDkpro();
    if (annotator == NounChunker.class) {
      Import[] chunks = createTypeSystemDescription("desc.type.Chunks").getImports();
      types.setImports(
          Stream.concat(Stream.of(types.getImports()), Stream.of(chunks)).toArray(Import[]::new));
    }
    AnalysisEngineDescription description =
        AnalysisEngineFactory.createEngineDescription(annotator, types);
    ResourceMetaData data = description.getMetaData();
    data.setVendor("Yicun");
    data.setVersion(null);
    data.setCopyright(null);
    Map<String, String> comments = comments(annotator);
    ConfigurationParameter[] parameters =
        data.getConfigurationParameterDeclarations().getConfigurationParameters();
    // Reflection promises no order of fields.
    Arrays.sort(parameters, Comparator.comparing(p -> p.getName().toLowerCase(Locale.ROOT)));
    for (ConfigurationParameter parameter : parameters) {
      parameter.setDescription(
          Objects.requireNonNull(comments.get(parameter.getName()), parameter.getName()));
    }
    data.getConfigurationParameterDeclarations().setConfigurationParameters(parameters);
    var settings = data.getConfigurationParameterSettings().getParameterSettings();
    Arrays.sort(settings, Comparator.comparing(pair -> pair.getName()));
    data.getConfigurationParameterSettings().setParameterSettings(settings);
    StringWriter xml = new StringWriter();
    description.toXML(xml);
    String notice = "<!-- Generated from the annotator's source; see docs/code.md. -->";
    return xml.toString()
        .replaceFirst("\\?>\\s*", "?>\n" + notice + "\n")
        .lines()
        .filter(line -> !line.isBlank())
        .map(line -> line.stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  /** Returns the Javadoc of each parameter's constant, by the parameter's name. */
  private static Map<String, String> comments(Class<?> annotator) throws Exception {
    Map<String, String> comments = new HashMap<>();
    for (Class<?> type = annotator;
        type.getPackageName().equals(annotator.getPackageName());
        type = type.getSuperclass()) {
      Matcher match =
          PARAMETER.matcher(Files.readString(SOURCE.resolve(type.getSimpleName() + ".java")));
      while (match.find()) {
        Field constant = type.getDeclaredField(match.group(2));
        constant.setAccessible(true);
        comments.putIfAbsent(
            (String) constant.get(null),
            match
                .group(1)
                .replaceAll("\\s*\\n\\s*\\*?\\s*", " ")
                .replaceAll("\\{@\\w+ ((?:[^{}]|\\{[^}]*})*)}", "$1")
                .strip());
      }
    }
    return comments;
  }
}
