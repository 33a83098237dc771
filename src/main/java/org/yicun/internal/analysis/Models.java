package org.yicun.internal.analysis;

import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Locations;
import org.yicun.internal.language.Language;
import org.yicun.internal.learn.encoder.EncoderFolder;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.modelfile.OutsideVectors;
import org.yicun.internal.parser.ParserModel;
import org.yicun.internal.text.kuromoji.JapaneseAnalyser;
import org.yicun.internal.text.segmenter.TextSplitter;

/**
 * Finds the models of one language: the user's own, or else those on the class path. There a model
 * is {@code org/yicun/models/KIND-LANGUAGE[-VARIANT].yicun}, or a part of the language's {@code
 * pipeline} file. What it has found stays loaded, and so shared, for as long as it is itself held.
 */
public final class Models {
  private static final String FOLDER = "classpath:/org/yicun/models/";

  private static final Pattern STANDARD_NAME =
      Pattern.compile(
          Arrays.stream(ModelKind.values())
              .map(ModelKind::toString)
              .collect(
                  Collectors.joining(
                      "|", "(.*org/yicun/models/)(", ")-([^-/]+)(-[^/]+)?\\.yicun")));

  private final String language;
  private final @Nullable String variant;
  private final @Nullable String encoder;
  private final Map<ModelKind, Supplier<Model>> own = new EnumMap<>(ModelKind.class);
  private final Map<ModelKind, Model> found = new ConcurrentHashMap<>();
  private final Map<String, Set<ModelKind>> pipelines = new ConcurrentHashMap<>();
  private final Set<Model> held = ConcurrentHashMap.newKeySet();

  /** Finds the default models of a language such as {@code en} or {@code zh-CN}. */
  public Models(String language) {
    this(language, null, null);
  }

  /**
   * Finds those of a variant, of which null and {@code default} are the default.
   *
   * @param encoder the path or URI of an encoder's folder, for the models that need one, or null
   */
  public Models(String language, @Nullable String variant, @Nullable String encoder) {
    this.language = language;
    this.variant = "default".equals(variant) ? null : variant;
    this.encoder = encoder;
  }

  /** Takes one kind from a location, which must have it. Null changes nothing. */
  public Models use(ModelKind kind, @Nullable String location) {
    if (location != null) {
      Model model = ModelLoader.require(open(location), location, kind);
      own.put(kind, () -> model);
      found.remove(kind);
    }
    return this;
  }

  /**
   * Takes every kind that a file has, unless it was named before, and returns the file's parser.
   *
   * @param chosen the kind that the parser must be, or null
   */
  public ParserModel useParser(Model file, String name, @Nullable ModelKind chosen) {
    file.kinds().forEach(kind -> own.putIfAbsent(kind, () -> file.part(kind).orElseThrow()));
    Model any = ModelLoader.require(file, name, ModelKind::isSyntactic, "a parser");
    return (ParserModel) ready(chosen == null ? any : ModelLoader.require(file, name, chosen));
  }

  /** Returns the same choice of the user's own models, in another language. */
  Models inLanguage(String code) {
    Models other = new Models(code, variant, encoder);
    other.own.putAll(own);
    return other;
  }

  /** Returns the language as it was named, which may be empty. */
  public String language() {
    return language;
  }

  /** Returns the model of a kind, ready to run, if there is one. */
  public Optional<Model> find(ModelKind kind) {
    Model model = found.get(kind);
    if (model == null) {
      Supplier<Model> named = own.get(kind);
      String location = location(kind);
      Optional<Model> loaded =
          named == null
              ? part(location).map(file -> ModelLoader.require(file, location, kind))
              : Optional.of(named.get());
      loaded.ifPresent(own -> found.put(kind, ready(own)));
    }
    return Optional.ofNullable(found.get(kind));
  }

  /** Returns the model of a kind, or fails with what the user can do. */
  public Model load(ModelKind kind) {
    return find(kind).orElseThrow(() -> missing(kind));
  }

  /** Returns what cuts text: a segmenter, or else Kuromoji for a language that uses it. */
  public Optional<TextSplitter> splitter() {
    return find(ModelKind.SEGMENTER)
        .map(TextSplitter.class::cast)
        .or(
            () ->
                variant == null && Language.of(language).usesKuromoji()
                    ? Optional.of(JapaneseAnalyser.load())
                    : Optional.empty());
  }

  /** Returns the class path location that stands for a kind, whether or not there is one. */
  public String location(ModelKind kind) {
    Language settings = Language.of(language);
    String chosen =
        variant == null && kind == ModelKind.TAGGER ? settings.taggerVariant() : variant;
    return FOLDER + kind + "-" + settings.code() + (chosen == null ? "" : "-" + chosen) + ".yicun";
  }

  /** Returns the listed languages that have a default model of a kind on the class path. */
  public static List<String> languages(ModelKind kind) {
    return Language.codes().stream().filter(code -> new Models(code).has(kind)).toList();
  }

  /** Tells whether the class path has a parser or a pipeline for a code, without reading it. */
  public static boolean isInstalled(String code) {
    return Arrays.stream(ModelKind.values())
        .anyMatch(
            kind ->
                (kind.isSyntactic() || kind == ModelKind.PIPELINE)
                    && Language.model(code, kind) != null);
  }

  /** Tells whether the class path has a model of a kind, without decoding it. */
  public boolean has(ModelKind kind) {
    String location = location(kind);
    return Locations.find(location).isPresent()
        || fromPipeline(
                location,
                (pipeline, wanted) ->
                    Optional.of(
                            pipelines.computeIfAbsent(
                                pipeline, file -> Set.copyOf(ModelLoader.load(file).kinds())))
                        .filter(kinds -> kinds.contains(wanted)))
            .isPresent();
  }

  /** Returns the file that a location would be read from, if there is one. It reads no file. */
  public static Optional<URL> file(String location) {
    return Locations.find(location)
        .or(() -> fromPipeline(location, (pipeline, kind) -> Locations.find(pipeline)));
  }

  /**
   * Loads what a user has named. A bundled model's name also stands for that part of a pipeline.
   */
  public static Model open(String location) {
    return (STANDARD_NAME.matcher(location).matches() ? part(location) : Optional.<Model>empty())
        .orElseGet(() -> ModelLoader.load(location));
  }

  private static Optional<Model> part(String location) {
    return Locations.find(location).isPresent()
        ? Optional.of(ModelLoader.load(location))
        : fromPipeline(location, (pipeline, kind) -> ModelLoader.load(pipeline).part(kind));
  }

  /** Asks the pipeline files that may stand in for a bundled model's name, until one answers. */
  private static <T> Optional<T> fromPipeline(
      String location, BiFunction<String, ModelKind, Optional<T>> ask) {
    Matcher name = STANDARD_NAME.matcher(location);
    if (!name.matches()) {
      return Optional.empty();
    }
    ModelKind kind = ModelKind.named(name.group(2)).orElseThrow();
    String suffix = Objects.requireNonNullElse(name.group(4), "");
    boolean isDefault =
        kind == ModelKind.TAGGER && suffix.equals("-" + Language.of(name.group(3)).taggerVariant());
    return (isDefault ? Stream.of(suffix, "") : Stream.of(suffix))
        .map(end -> name.group(1) + ModelKind.PIPELINE + "-" + name.group(3) + end + ".yicun")
        .map(pipeline -> Locations.locate(pipeline, "", null, List.of()))
        .filter(pipeline -> Locations.find(pipeline).isPresent())
        .flatMap(pipeline -> ask.apply(pipeline, kind).stream())
        .findFirst();
  }

  /** Holds a model, and returns it with the encoder if it was trained with one. */
  private Model ready(Model model) {
    held.add(model);
    String needed = model.encoderChecksum();
    if (needed.isEmpty()) {
      return model;
    }
    if (encoder == null) {
      throw new YicunException(
          "the %s model was trained with an encoder; name its folder with --encoder, or with the parameter 'encoderLocation'"
              .formatted(model.kind()));
    }
    List<Path> folder = Locations.files(encoder);
    if (folder.isEmpty()) {
      throw new YicunException(encoder + ": an encoder must be a folder in the file system");
    }
    OutsideVectors vectors = EncoderFolder.open(folder.get(0));
    if (!vectors.checksum().equals(needed)) {
      throw new YicunException(
          "%s: wrong encoder: its checksum is %s, and the %s model was trained with %s"
              .formatted(encoder, vectors.checksum(), model.kind(), needed));
    }
    return model.with(vectors);
  }

  /** Returns the error for a kind that the class path lacks. */
  public YicunException missing(ModelKind kind) {
    Language settings = Language.of(language);
    List<String> available = languages(kind);
    String advice;
    if (settings.described() && !isInstalled(settings.code())) {
      advice =
          "add the dependency org.yicun:yicun with the classifier 'models-%s' or 'models'"
              .formatted(settings.code());
    } else if (available.isEmpty()) {
      advice = "add the dependency org.yicun:yicun with the classifier 'models', or train your own";
    } else {
      advice = "there are models for " + String.join(", ", available) + ", or train your own";
    }
    return new YicunException(
        "no bundled %s model for the language %s%s; %s"
            .formatted(
                kind,
                Failures.quote(language)
                    + (settings.name().equalsIgnoreCase(settings.code())
                            || settings.name().equalsIgnoreCase(language)
                        ? ""
                        : " (" + settings.name() + ")"),
                variant == null ? "" : " in the variant '" + variant + "'",
                advice));
  }
}
