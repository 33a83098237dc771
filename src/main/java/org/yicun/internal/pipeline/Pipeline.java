package org.yicun.internal.pipeline;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.io.ByteArrayInputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.metadata.MetaDataObject;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.cas.UimaFailures;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Locations;
import org.yicun.internal.language.Language;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.pipeline.Provenance.Aspect;
import org.yicun.internal.tree.ExistingArcs;
import org.yicun.uima.DependencyAnnotator;

/**
 * Loads an analysis engine by its location, and starts instances of it. Components and the
 * descriptors that are imported by name come from the context class loader of the thread that loads
 * it. Set it up on one thread; then any number may start engines from it.
 */
public final class Pipeline {
  /** The names of the bundled pipelines, for help and messages. */
  public static final String NAMES =
      "text, multilingual-text, english-text, chinese-text, japanese-text, english-constituents, english-opennlp and"
          + " tagged";

  private static final String BUNDLED = "org/yicun/pipelines/";
  private static final String LANGUAGE = "language";

  private final String name;
  private final ResourceManager resources;
  private final Descriptor descriptor;
  private final List<TypeSystemDescription> types = new ArrayList<>(List.of(Types.ofDkpro()));
  private final SortedSet<String> typeDigests = new TreeSet<>();
  private @Nullable String language;
  private @Nullable OwnModel ownModel;

  /** The user's model once it has been applied. Holding it saves the annotators from loading it. */
  private @Nullable Model loaded;

  private Pipeline(String name, XMLInputSource xml) {
    this.name = name;
    this.resources = UIMAFramework.newDefaultResourceManager();
    resources.setExtensionClassLoader(Thread.currentThread().getContextClassLoader(), true);
    this.descriptor = new Descriptor(name, xml, resources);
    this.language = descriptor.setting(LANGUAGE);
    if (Language.isAuto(language)) {
      descriptor.set(LANGUAGE, null);
    }
    Optional<String> multiplier = descriptor.multiplier();
    if (multiplier.isPresent()) {
      throw new YicunException(
          "%s: '%s' is a CAS multiplier, and its new documents would be lost; split the input first"
              .formatted(name, multiplier.get()));
    }
  }

  /**
   * Loads a descriptor from a path, a {@code file:} URI or a {@code classpath:} resource. A bare
   * name that is no file, such as {@code english-text}, is one of the bundled pipelines.
   */
  public static Pipeline load(String location) {
    boolean bare = location.matches("[\\w-]+(\\.xml)?") && !Files.isRegularFile(Path.of(location));
    URL bundled = bare ? bundledUrl(location.replace(".xml", "")) : null;
    if (bare && bundled == null) {
      throw new YicunException(location + ": no such file; the bundled pipelines are " + NAMES);
    }
    return load(location, bundled == null ? Locations.resolve(location) : bundled);
  }

  private static Pipeline load(String name, URL url) {
    return Failures.read(name, () -> new Pipeline(name, new XMLInputSource(url)));
  }

  private static @Nullable URL bundledUrl(String name) {
    return Locations.findResource(BUNDLED + name + ".xml");
  }

  /** Reads what {@link #toXml} wrote. */
  public static Pipeline fromXml(String name, String xml) {
    byte[] bytes = xml.getBytes(StandardCharsets.UTF_8);
    return new Pipeline(name, new XMLInputSource(new ByteArrayInputStream(bytes)));
  }

  /** Returns the descriptor with its parameters and all that it imports, to send elsewhere. */
  public String toXml() {
    return descriptor.toXml();
  }

  /** Returns the name that messages use. */
  public String name() {
    return name;
  }

  /**
   * Sets the language of the documents, and of every component that has that parameter. With {@link
   * Language#AUTO}, each document's is detected, and the components follow it.
   */
  public void setLanguage(String name) {
    language = Language.tag(name);
    // A component may have files of its own under a code of three letters.
    descriptor.set(LANGUAGE, Language.isAuto(name) ? null : name.length() == 3 ? name : language);
  }

  /** Returns the language that was set here or in the descriptor, or null. */
  public @Nullable String language() {
    return language;
  }

  /** Sets a parameter wherever it is declared, and tells whether it is anywhere. */
  public boolean set(String parameter, Object value) {
    return descriptor.set(parameter, value);
  }

  /**
   * Sets the user's model. It is first opened where the pipeline starts, as on a Spark executor.
   */
  public void setModel(@Nullable OwnModel model) {
    ownModel = model;
  }

  /** Returns the model that was set, or null. */
  public @Nullable OwnModel model() {
    return ownModel;
  }

  private synchronized void applyModel() {
    if (ownModel != null && loaded == null) {
      Model model =
          Models.open(
              Locations.locate(
                  ownModel.location(),
                  Objects.requireNonNullElse(language, ""),
                  null,
                  resources.getDataPathElements()));
      ownModel.apply(model, descriptor, name);
      if (ownModel.setsLanguage() && !model.manifest().language().isEmpty()) {
        setLanguage(model.manifest().language());
      }
      loaded = model;
    }
  }

  /** Adds a folder to UIMA's data path, on which components look for a relative path. */
  public void addToDataPath(String folder) {
    List<String> folders = new ArrayList<>(resources.getDataPathElements());
    folders.add(folder);
    try {
      resources.setDataPathElements(folders.toArray(String[]::new));
    } catch (MalformedURLException e) {
      throw Failures.reading(folder, e);
    }
  }

  /** Returns what every output of the pipeline is made from. Ask before starting an engine. */
  public Provenance provenance() {
    applyModel();
    return Fingerprint.of(descriptor.components(), resources.getDataPathElements())
        .with(Aspect.LANGUAGE, Objects.requireNonNullElse(language, ""))
        .with(Aspect.TYPES, String.join(" ", typeDigests));
  }

  /** Adds the types of a type system file to those that documents may have. */
  public void addTypes(Path file) {
    types.add(Types.read(file));
    typeDigests.add(Digests.of(file));
  }

  /** Adds the types of a type system file that was read elsewhere. */
  public void addTypes(String file, byte[] xml) {
    types.add(Types.read(file, new XMLInputSource(new ByteArrayInputStream(xml))));
    typeDigests.add(Digests.of(xml));
  }

  /** Returns the name of a component that must not run on several threads, if there is one. */
  public Optional<String> singleThreaded() {
    return descriptor.singleThreaded();
  }

  /**
   * Has the dependency parsers write confidences.
   *
   * @throws YicunException if the pipeline has none of them
   */
  public void requestConfidence() {
    if (!set(DependencyAnnotator.PARAM_WRITE_CONFIDENCE, true)) {
      throw new YicunException(name + ": no component of the pipeline gives confidences");
    }
  }

  /** Tells whether a component is set to write confidences. */
  public boolean writesConfidence() {
    return descriptor.components().stream()
        .anyMatch(
            component ->
                Boolean.TRUE.equals(
                    component.settings().get(DependencyAnnotator.PARAM_WRITE_CONFIDENCE)));
  }

  /** Tells whether a component says that it finds constituents. */
  public boolean findsConstituents() {
    applyModel();
    return descriptor.writes(Constituent.class)
        || descriptor.components().stream()
            .anyMatch(component -> component.kind().equals(Optional.of(ModelKind.SHIFT_REDUCE)));
  }

  /** Initializes the components, for one thread. UIMA changes a descriptor as it does so. */
  public synchronized Engine start() {
    applyModel();
    if (language == null && ownModel == null) {
      descriptor.components().forEach(Component::detectLanguageIfUnset);
    }
    try {
      AnalysisEngine engine =
          UIMAFramework.produceAnalysisEngine(descriptor.description(), resources, null);
      List<MetaDataObject> parts = new ArrayList<>(types);
      parts.add(engine.getAnalysisEngineMetaData());
      return new Engine(engine, () -> newCas(parts), language, keepsGivenArcs());
    } catch (ResourceInitializationException | RuntimeException | LinkageError e) {
      throw new YicunException(name + ": " + UimaFailures.causeOf(e), e);
    }
  }

  private boolean keepsGivenArcs() {
    return descriptor.components().stream()
        .noneMatch(
            component ->
                component.kind().equals(Optional.of(ModelKind.SHIFT_REDUCE))
                    || (component.settings().get(DependencyAnnotator.PARAM_EXISTING_DEPENDENCIES)
                            instanceof String policy
                        && policy.equalsIgnoreCase(ExistingArcs.REPLACE.name())));
  }

  private synchronized JCas newCas(List<MetaDataObject> parts) {
    return Types.newCas(parts, resources);
  }
}
