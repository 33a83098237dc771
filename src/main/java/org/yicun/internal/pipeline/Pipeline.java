package org.yicun.internal.pipeline;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.UIMARuntimeException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.metadata.AnalysisEngineMetaData;
import org.apache.uima.analysis_engine.metadata.FixedFlow;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.MetaDataObject;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.yicun.data.YicunException;
import org.yicun.internal.cas.UimaMessages;
import org.yicun.internal.engine.BundledModels;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Locations;

/**
 * A descriptor of an analysis engine, with its imports resolved. Components and the descriptors
 * that are imported by name come from the context class loader of the thread that loads it. Set it
 * up on one thread; then any number may start engines from it.
 */
public final class Pipeline {
  private static final String BUNDLED = "org/yicun/pipelines/";
  private static final String LANGUAGE = "language";

  private final String name;
  private final ResourceManager resources;
  private final AnalysisEngineDescription description;
  private final List<TypeSystemDescription> types = new ArrayList<>(List.of(Types.ofDkpro()));
  private @Nullable String language;

  private Pipeline(String name, XMLInputSource xml) throws InvalidXMLException {
    this.name = name;
    this.resources = UIMAFramework.newDefaultResourceManager();
    resources.setExtensionClassLoader(Thread.currentThread().getContextClassLoader(), true);
    if (!(UIMAFramework.getXMLParser().parse(xml) instanceof AnalysisEngineDescription engine)) {
      throw new YicunException(
          name + ": expected the descriptor of an analysis engine, such as english-text.xml");
    }
    this.description = engine;
    description.resolveImports(resources);
    this.language = setting(description, LANGUAGE);
  }

  /**
   * Loads a descriptor from a path, a {@code file:} URI or a {@code classpath:} resource. A bare
   * name that is no file, such as {@code english-text}, is one of the bundled pipelines.
   */
  public static Pipeline load(String location) {
    boolean bare = location.matches("[\\w-]+(\\.xml)?") && !Files.isRegularFile(Path.of(location));
    URL bundled = bare ? bundledUrl(location.replace(".xml", "")) : null;
    return load(location, bundled == null ? Locations.resolve(location) : bundled);
  }

  private static Pipeline load(String name, URL url) {
    try {
      return new Pipeline(name, new XMLInputSource(url));
    } catch (IOException e) {
      throw Failures.reading(name, e);
    } catch (InvalidXMLException | UIMARuntimeException e) {
      throw invalid(name, e);
    }
  }

  private static @Nullable URL bundledUrl(String name) {
    return Locations.findResource(BUNDLED + name + ".xml");
  }

  /** Returns the components that cut and tag the text of a language, if there are any. */
  public static Optional<Pipeline> tagging(String language) {
    String code = BundledModels.normalize(language);
    String english = Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH);
    String name = english.toLowerCase(Locale.ROOT) + "-text";
    return Optional.ofNullable(bundledUrl(name)).map(url -> load(name, url).withoutParsers());
  }

  /** Reads what {@link #toXml} wrote. */
  public static Pipeline fromXml(String name, String xml) {
    try {
      byte[] bytes = xml.getBytes(StandardCharsets.UTF_8);
      return new Pipeline(name, new XMLInputSource(new ByteArrayInputStream(bytes)));
    } catch (InvalidXMLException | UIMARuntimeException e) {
      throw invalid(name, e);
    }
  }

  /** Returns the descriptor with its parameters and all that it imports, to send elsewhere. */
  public String toXml() {
    try {
      StringWriter xml = new StringWriter();
      description.toXML(xml, false);
      return xml.toString();
    } catch (IOException | SAXException e) {
      throw invalid(name, e);
    }
  }

  private static YicunException invalid(String name, Exception cause) {
    return new YicunException(name + ": " + UimaMessages.causeOf(cause), cause);
  }

  /** Sets the language of the documents, and of every component that has that parameter. */
  public void setLanguage(String code) {
    language = code;
    set(LANGUAGE, code);
  }

  /** Returns the language that was set here or in the descriptor, or null. */
  public @Nullable String language() {
    return language;
  }

  /** Sets a parameter wherever it is declared, and tells whether it is anywhere. */
  public boolean set(String parameter, String value) {
    List<AnalysisEngineMetaData> owners =
        all(description)
            .map(AnalysisEngineDescription::getAnalysisEngineMetaData)
            .filter(
                data ->
                    Arrays.stream(parameters(data))
                        .anyMatch(p -> p.getName().equals(parameter) && !p.isMultiValued()))
            .toList();
    owners.forEach(
        data -> data.getConfigurationParameterSettings().setParameterValue(parameter, value));
    return !owners.isEmpty();
  }

  /** Adds the types of a type system file to those that documents may have. */
  public void addTypes(Path file) {
    types.add(Types.read(file));
  }

  /** Returns the name of a component that must not run on several threads, if there is one. */
  public Optional<String> singleThreaded() {
    return all(description)
        .map(AnalysisEngineDescription::getAnalysisEngineMetaData)
        .filter(data -> data.getOperationalProperties() != null)
        .filter(data -> !data.getOperationalProperties().isMultipleDeploymentAllowed())
        .map(data -> Objects.requireNonNullElse(data.getName(), name))
        .reduce((outer, inner) -> inner);
  }

  /** Initializes the components, for one thread. UIMA changes a descriptor as it does so. */
  public synchronized Engine start() {
    try {
      AnalysisEngine engine = UIMAFramework.produceAnalysisEngine(description, resources, null);
      List<MetaDataObject> parts = new ArrayList<>(types);
      parts.add(engine.getAnalysisEngineMetaData());
      return new Engine(engine, () -> newCas(parts), language);
    } catch (ResourceInitializationException | RuntimeException | LinkageError e) {
      throw new YicunException(name + ": " + UimaMessages.causeOf(e), e);
    }
  }

  private synchronized JCas newCas(List<MetaDataObject> parts) {
    return Types.newCas(parts, resources);
  }

  private Pipeline withoutParsers() {
    AnalysisEngineMetaData data = description.getAnalysisEngineMetaData();
    FixedFlow flow = (FixedFlow) data.getFlowConstraints();
    Map<String, AnalysisEngineDescription> delegates = delegates(description);
    List<String> kept =
        Arrays.stream(flow.getFixedFlow()).takeWhile(key -> !parses(delegates.get(key))).toList();
    flow.setFixedFlow(kept.toArray(String[]::new));
    description.getDelegateAnalysisEngineSpecifiersWithImports().keySet().retainAll(kept);
    List<ConfigurationParameter> used = new ArrayList<>();
    for (ConfigurationParameter parameter : parameters(data)) {
      parameter.setOverrides(
          Arrays.stream(parameter.getOverrides())
              .filter(target -> kept.contains(target.replaceFirst("/.*", "")))
              .toArray(String[]::new));
      if (parameter.getOverrides().length > 0) {
        used.add(parameter);
      } else {
        data.getConfigurationParameterSettings().setParameterValue(parameter.getName(), null);
      }
    }
    data.getConfigurationParameterDeclarations()
        .setConfigurationParameters(used.toArray(ConfigurationParameter[]::new));
    return this;
  }

  private static boolean parses(@Nullable AnalysisEngineDescription component) {
    return component != null
        && Arrays.stream(component.getAnalysisEngineMetaData().getCapabilities())
            .flatMap(capability -> Arrays.stream(capability.getOutputs()))
            .anyMatch(output -> output.getName().equals(Dependency.class.getName()));
  }

  private static ConfigurationParameter[] parameters(AnalysisEngineMetaData data) {
    return data.getConfigurationParameterDeclarations().getConfigurationParameters();
  }

  private static @Nullable String setting(AnalysisEngineDescription engine, String parameter) {
    return engine.getMetaData().getConfigurationParameterSettings().getParameterValue(parameter)
            instanceof String value
        ? value
        : null;
  }

  /** Returns an engine and all those inside it. */
  private Stream<AnalysisEngineDescription> all(AnalysisEngineDescription engine) {
    return Stream.concat(Stream.of(engine), delegates(engine).values().stream().flatMap(this::all));
  }

  private Map<String, AnalysisEngineDescription> delegates(AnalysisEngineDescription engine) {
    Map<String, AnalysisEngineDescription> delegates = new LinkedHashMap<>();
    try {
      engine
          .getDelegateAnalysisEngineSpecifiers(resources)
          .forEach(
              (key, specifier) -> {
                if (specifier instanceof AnalysisEngineDescription delegate) {
                  delegates.put(key, delegate);
                }
              });
    } catch (InvalidXMLException e) {
      throw invalid(name, e);
    }
    return delegates;
  }
}
