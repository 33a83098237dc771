package org.yicun.internal.analysis;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.yicun.internal.modelfile.Manifest;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelFile;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.modelfile.ModelOutput;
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

  private PipelineModel(String name, Manifest manifest, Map<ModelKind, byte[]> steps) {
    this.name = name;
    this.manifest = manifest;
    this.steps = steps;
  }

  /** Joins models of different kinds. */
  public static PipelineModel of(Manifest manifest, List<? extends Model> models) {
    Map<ModelKind, byte[]> steps = new EnumMap<>(ModelKind.class);
    models.forEach(
        model ->
            steps.put(
                model.kind(),
                model instanceof HighOrderModel parser
                    ? parser.toBytesForPipeline()
                    : model.toBytes()));
    return new PipelineModel("the pipeline", manifest, steps);
  }

  static PipelineModel read(String name, ModelInput in) {
    Manifest manifest = Manifest.read(in);
    Map<ModelKind, byte[]> steps = new EnumMap<>(ModelKind.class);
    for (int i = in.readSize(); i > 0; i--) {
      ModelKind kind = ModelLoader.kind(name, in.readString());
      in.require(kind != ModelKind.PIPELINE, "it holds another pipeline");
      steps.put(kind, in.readBytes());
    }
    return new PipelineModel(name, manifest, steps);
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
