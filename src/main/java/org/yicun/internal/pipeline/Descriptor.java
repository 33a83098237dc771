package org.yicun.internal.pipeline;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.UIMARuntimeException;
import org.apache.uima.analysis_component.CasMultiplier_ImplBase;
import org.apache.uima.analysis_component.JCasMultiplier_ImplBase;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.metadata.AnalysisEngineMetaData;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.ConfigurationParameterSettings;
import org.apache.uima.resource.metadata.OperationalProperties;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.yicun.data.YicunException;
import org.yicun.internal.cas.UimaFailures;

/** The descriptor of an analysis engine, with its imports resolved, to ask about and to edit. */
final class Descriptor {
  private final String name;
  private final ResourceManager resources;
  private final AnalysisEngineDescription description;

  /** Reads a descriptor, under the name that messages should use. */
  Descriptor(String name, XMLInputSource xml, ResourceManager resources) {
    this.name = name;
    this.resources = resources;
    try {
      if (!(UIMAFramework.getXMLParser().parse(xml) instanceof AnalysisEngineDescription engine)) {
        throw new YicunException(
            name + ": expected the descriptor of an analysis engine, such as english-text.xml");
      }
      this.description = engine;
      description.resolveImports(resources);
    } catch (InvalidXMLException | UIMARuntimeException e) {
      throw invalid(name, e);
    }
  }

  private static YicunException invalid(String name, Exception cause) {
    return new YicunException(name + ": " + UimaFailures.causeOf(cause), cause);
  }

  AnalysisEngineDescription description() {
    return description;
  }

  /** Returns the XML, with the imports written out. */
  String toXml() {
    try {
      StringWriter xml = new StringWriter();
      description.toXML(xml, false);
      return xml.toString();
    } catch (IOException | SAXException e) {
      throw invalid(name, e);
    }
  }

  /** Sets a parameter wherever it is declared, and tells whether it is anywhere. */
  boolean set(String parameter, @Nullable Object value) {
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

  /** Returns the name of the innermost component that allows only one instance, if any does. */
  Optional<String> singleThreaded() {
    return all(description)
        .map(AnalysisEngineDescription::getAnalysisEngineMetaData)
        .filter(data -> data.getOperationalProperties() != null)
        .filter(data -> !data.getOperationalProperties().isMultipleDeploymentAllowed())
        .map(data -> Objects.requireNonNullElse(data.getName(), name))
        .reduce((outer, inner) -> inner);
  }

  /** Returns the name of the innermost component that puts out new documents, if any does. */
  Optional<String> multiplier() {
    return all(description)
        .filter(Descriptor::isMultiplier)
        .map(engine -> Objects.requireNonNullElse(engine.getMetaData().getName(), name))
        .reduce((outer, inner) -> inner);
  }

  /** UIMA lets a multiplier's class work even if its descriptor does not say what it is. */
  private static boolean isMultiplier(AnalysisEngineDescription engine) {
    OperationalProperties properties =
        engine.getAnalysisEngineMetaData().getOperationalProperties();
    if (properties != null && properties.getOutputsNewCASes()) {
      return true;
    }
    try {
      Class<?> type =
          Class.forName(
              Objects.requireNonNullElse(engine.getAnnotatorImplementationName(), ""),
              false,
              Thread.currentThread().getContextClassLoader());
      return JCasMultiplier_ImplBase.class.isAssignableFrom(type)
          || CasMultiplier_ImplBase.class.isAssignableFrom(type);
    } catch (ClassNotFoundException | LinkageError reportedAtTheStart) {
      return false;
    }
  }

  /** Returns the engine and all those inside it, each with the values that its parameters get. */
  List<Component> components() {
    return components(description, Map.of()).toList();
  }

  private Stream<Component> components(
      AnalysisEngineDescription engine, Map<String, Object> imposed) {
    Map<String, Object> settings = new TreeMap<>();
    ConfigurationParameterSettings own = engine.getMetaData().getConfigurationParameterSettings();
    Arrays.stream(own.getParameterSettings()).forEach(p -> settings.put(p.getName(), p.getValue()));
    own.getSettingsForGroups()
        .forEach(
            (group, pairs) ->
                Arrays.stream(pairs)
                    .forEach(p -> settings.put(group + "/" + p.getName(), p.getValue())));
    settings.putAll(imposed);
    settings.values().removeIf(Objects::isNull);
    return Stream.concat(
        Stream.of(new Component(engine, settings)),
        delegates(engine).entrySet().stream()
            .flatMap(d -> components(d.getValue(), overrides(engine, settings, d.getKey() + "/"))));
  }

  /** Returns the values that an aggregate gives to the parameters of one delegate. */
  private static Map<String, Object> overrides(
      AnalysisEngineDescription aggregate, Map<String, Object> settings, String prefix) {
    Map<String, Object> values = new TreeMap<>();
    for (ConfigurationParameter parameter : parameters(aggregate.getAnalysisEngineMetaData())) {
      Object value = settings.get(parameter.getName());
      for (String target : parameter.getOverrides()) {
        if (value != null && target.startsWith(prefix)) {
          values.put(target.substring(prefix.length()), value);
        }
      }
    }
    return values;
  }

  /** Sets a parameter of one component, whatever the aggregates above it say. */
  void force(Component component, String parameter, String value) {
    force(description, component.description(), parameter, value);
  }

  /** Returns the names of the engine's parameters that now lead to that one alone. */
  @SuppressWarnings("ReferenceEquality") // UIMA's equality would take a twin for the target.
  private List<String> force(
      AnalysisEngineDescription engine,
      AnalysisEngineDescription target,
      String parameter,
      String value) {
    List<String> names = new ArrayList<>(engine == target ? List.of(parameter) : List.of());
    List<String> below = new ArrayList<>();
    delegates(engine)
        .forEach(
            (key, delegate) ->
                force(delegate, target, parameter, value).forEach(n -> below.add(key + "/" + n)));
    for (ConfigurationParameter own : parameters(engine.getAnalysisEngineMetaData())) {
      List<String> others = new ArrayList<>(List.of(own.getOverrides()));
      if (others.removeAll(below) && others.isEmpty()) {
        names.add(own.getName());
      } else {
        own.setOverrides(others.toArray(String[]::new));
      }
    }
    names.forEach(
        n -> engine.getMetaData().getConfigurationParameterSettings().setParameterValue(n, value));
    return names;
  }

  /** Tells whether any component declares a type among its outputs. */
  boolean writes(Class<?> type) {
    return all(description).anyMatch(component -> writes(component, type));
  }

  private static boolean writes(@Nullable AnalysisEngineDescription component, Class<?> type) {
    return component != null
        && Arrays.stream(component.getAnalysisEngineMetaData().getCapabilities())
            .flatMap(capability -> Arrays.stream(capability.getOutputs()))
            .anyMatch(output -> output.getName().equals(type.getName()));
  }

  private static ConfigurationParameter[] parameters(AnalysisEngineMetaData data) {
    return data.getConfigurationParameterDeclarations().getConfigurationParameters();
  }

  /** Returns the value that the outermost engine gives a parameter, if that is a string. */
  @Nullable String setting(String parameter) {
    return description
                .getMetaData()
                .getConfigurationParameterSettings()
                .getParameterValue(parameter)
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
