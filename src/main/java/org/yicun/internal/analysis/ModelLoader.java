package org.yicun.internal.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Locations;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelFile;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.constituency.ShiftReduceModel;
import org.yicun.internal.parser.coordination.CoordinationModel;
import org.yicun.internal.parser.highorder.HighOrderModel;
import org.yicun.internal.parser.transition.TransitionModel;
import org.yicun.internal.text.segmenter.SegmenterModel;
import org.yicun.internal.text.tagger.TaggerModel;

/**
 * Loads models. All who load the same file share one instance, which is released when none of them
 * holds it any more. A file is recognised by its content, so a retrained one is loaded afresh.
 */
public final class ModelLoader {

  /**
   * The file that a model was loaded from.
   *
   * @param location what a {@code modelLocation} would be
   * @param version the file's checksum in hexadecimal, since a model has no date and no number
   */
  public record Origin(String location, String version) {}

  private record Identity(String source, int length, int checksum) {}

  /** The place of one file's model. Only those who want that file wait while it is decoded. */
  private static final class Slot {
    private final Origin origin;
    private volatile @Nullable WeakReference<Model> model;

    Slot(Origin origin) {
      this.origin = origin;
    }

    @Nullable Model peek() {
      WeakReference<Model> reference = model;
      return reference == null ? null : reference.get();
    }

    synchronized Model get(Supplier<Model> decoder) {
      Model shared = peek();
      if (shared == null) {
        shared = decoder.get();
        model = new WeakReference<>(shared);
      }
      return shared;
    }
  }

  private static final Map<Identity, Slot> LOADED = new ConcurrentHashMap<>();

  private ModelLoader() {}

  /** Loads a model from a path, a {@code file:} URI or a {@code classpath:} resource. */
  public static Model load(String location) {
    return load(location, Locations.resolve(location));
  }

  /** Loads a model from a file. */
  public static Model load(Path file) {
    return load(file.toString(), Locations.resolve(file));
  }

  static Model load(String name, URL resource) {
    try (InputStream stream = Locations.open(resource)) {
      return share(name, resource.toString(), ModelFile.readBytes(name, stream));
    } catch (IOException e) {
      throw Failures.reading(name, e);
    }
  }

  static Model share(String name, String source, byte[] bytes) {
    ModelFile file = ModelFile.open(name, bytes);
    return share(name, source, bytes, () -> decode(name, file));
  }

  static Model share(String name, String source, byte[] bytes, Supplier<Model> decoder) {
    LOADED.values().removeIf(slot -> slot.model != null && slot.peek() == null);
    int checksum = ModelFile.storedChecksum(bytes);
    return LOADED
        .computeIfAbsent(
            new Identity(source, bytes.length, checksum),
            key -> new Slot(new Origin(name, "%08x".formatted(checksum))))
        .get(decoder);
  }

  /** Returns the origin of a loaded model, or of a copy with other settings and its manifest. */
  @SuppressWarnings("ReferenceEquality") // Two files may have equal manifests.
  public static Optional<Origin> origin(Model model) {
    for (Slot slot : LOADED.values()) {
      Model shared = slot.peek();
      if (shared != null && shared.manifest() == model.manifest()) {
        return Optional.of(slot.origin);
      }
    }
    return Optional.empty();
  }

  /** Decodes a file whose frame has been checked, without sharing the result. */
  public static Model decode(String name, ModelFile file) {
    return decode(
        name,
        file,
        () -> {
          throw file.content().corrupt("it needs the tagger of its pipeline");
        });
  }

  /** Does the same for a step of a pipeline, whose parser may be stacked on its tagger. */
  static Model decode(String name, ModelFile file, Supplier<TaggerModel> tagger) {
    ModelKind kind = kind(name, file.kind());
    try {
      Model model =
          switch (kind) {
            case HIGH_ORDER -> HighOrderModel.read(file.content(), tagger);
            case COORDINATION -> CoordinationModel.read(file.content());
            case SEGMENTER -> SegmenterModel.read(file.content());
            case TAGGER -> TaggerModel.read(file.content());
            case ARC_EAGER -> TransitionModel.read(file.content());
            case PIPELINE -> PipelineModel.read(name, file.content());
            case SHIFT_REDUCE -> ShiftReduceModel.read(file.content());
          };
      file.content().requireEnd();
      return model;
    } catch (IllegalArgumentException e) {
      throw file.content().corrupt(String.valueOf(e.getMessage()));
    }
  }

  static ModelKind kind(String name, String kind) {
    return ModelKind.named(kind)
        .orElseThrow(
            () ->
                new YicunException(
                    name
                        + ": the model is too new: this Yicun does not know its kind, "
                        + Failures.quote(kind)));
  }

  /** Returns a file's part of a kind, and fails with the file's name if it has none. */
  public static Model require(Model file, Object name, ModelKind kind) {
    return require(file, name, kind::equals, kind);
  }

  /** Returns its first part of some kinds, which the last argument names for the error. */
  public static Model require(Model file, Object name, Predicate<ModelKind> kinds, Object wanted) {
    String found =
        file.kind() == ModelKind.PIPELINE ? "a pipeline of " + file.kinds() : "" + file.kind();
    return file.kinds().stream()
        .filter(kinds)
        .findFirst()
        .flatMap(file::part)
        .orElseThrow(
            () ->
                new YicunException(
                    name + ": wrong kind of model: found " + found + ", expected " + wanted));
  }
}
