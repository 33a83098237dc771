package org.yicun.internal.analysis;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.modelfile.Manifest;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelFile;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.parser.SentenceGenerator;
import org.yicun.internal.parser.highorder.HighOrderModel;
import org.yicun.internal.text.tagger.TaggerModel;

/**
 * Every step of a language in one file. It holds the steps' own files, and decodes each only when
 * it is asked for, so an annotator pays for its own step alone.
 */
public final class PipelineModel implements Model {
  private final String name;
  private final Manifest manifest;
  private final Map<ModelKind, byte[]> steps;

  /** The bytes of a {@link SentenceGenerator}, or none. */
  private final byte[] generator;

  private PipelineModel(
      String name, Manifest manifest, Map<ModelKind, byte[]> steps, byte[] generator) {
    this.generator = generator;
    this.name = name;
    this.manifest = manifest;
    this.steps = steps;
  }

  /** Joins models of different kinds. */
  public static PipelineModel of(Manifest manifest, List<? extends Model> models) {
    return of(manifest, models, null);
  }

  /** Does the same, with a generator of sentences like those that they learned from. */
  static PipelineModel of(
      Manifest manifest, List<? extends Model> models, @Nullable SentenceGenerator generator) {
    ModelOutput out = new ModelOutput();
    if (generator != null) {
      generator.write(out);
    }
    Map<ModelKind, byte[]> steps = new EnumMap<>(ModelKind.class);
    models.forEach(
        model ->
            steps.put(
                model.kind(),
                model instanceof HighOrderModel parser
                    ? parser.toBytesForPipeline()
                    : model.toBytes()));
    return new PipelineModel("the pipeline", manifest, steps, out.toByteArray());
  }

  static PipelineModel read(String name, ModelInput in) {
    Manifest manifest = Manifest.read(in);
    Map<ModelKind, byte[]> steps = new EnumMap<>(ModelKind.class);
    for (int i = in.readSize(); i > 0; i--) {
      ModelKind kind = ModelLoader.kind(name, in.readString());
      in.require(kind != ModelKind.PIPELINE, "it holds another pipeline");
      steps.put(kind, in.readBytes());
    }
    return new PipelineModel(
        name, manifest, steps, in.version() < 3 ? new byte[0] : in.readBytes());
  }

  @Override
  public void write(ModelOutput out) {
    manifest.write(out);
    out.writeCount(steps.size());
    steps.forEach(
        (kind, file) -> {
          out.writeString(kind.toString());
          out.writeBytes(file);
        });
    out.writeBytes(generator);
  }

  /** Returns the generator, which a pipeline has if its tagger and its parser are one network. */
  Optional<SentenceGenerator> generator() {
    return generator.length == 0
        ? Optional.empty()
        : Optional.of(SentenceGenerator.read(new ModelInput(name, generator, 0, generator.length)));
  }

  @Override
  public Set<ModelKind> kinds() {
    return Collections.unmodifiableSet(steps.keySet());
  }

  @Override
  public Optional<Model> part(ModelKind kind) {
    return Optional.ofNullable(steps.get(kind))
        .map(
            file ->
                ModelLoader.require(
                    ModelLoader.share(
                        name,
                        name + "#" + kind,
                        file,
                        () -> ModelLoader.decode(name, ModelFile.open(name, file), this::tagger)),
                    name,
                    kind));
  }

  /** Returns the tagger that the parser shares its network with. */
  private TaggerModel tagger() {
    return (TaggerModel) ModelLoader.require(this, name, ModelKind.TAGGER);
  }

  @Override
  public ModelKind kind() {
    return ModelKind.PIPELINE;
  }

  @Override
  public Manifest manifest() {
    return manifest;
  }

  @Override
  public List<String> labels() {
    return List.of();
  }
}
