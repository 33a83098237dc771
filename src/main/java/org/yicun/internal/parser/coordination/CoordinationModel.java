package org.yicun.internal.parser.coordination;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.yicun.data.Arc;
import org.yicun.data.Word;
import org.yicun.internal.learn.crf.Crf;
import org.yicun.internal.learn.crf.Lattice;
import org.yicun.internal.modelfile.Manifest;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.parser.ParserModel;
import org.yicun.internal.parser.ParsingStep;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.tagset.Tagsets;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.Heads;

/** A trained recognizer of coordination. */
public record CoordinationModel(
    Manifest manifest,
    Tagsets tagsets,
    Scheme scheme,
    NounClasses nouns,
    RoleFeatures features,
    Crf crf,
    float threshold)
    implements ParserModel {

  /** Checks the threshold. */
  public CoordinationModel {
    checkThreshold(threshold);
  }

  /** Returns the value if it is a probability, and fails with a message for the user otherwise. */
  public static float checkThreshold(float value) {
    if (!(value >= 0 && value <= 1)) {
      throw new IllegalArgumentException("the threshold must be from 0 to 1");
    }
    return value;
  }

  /** Reads a model. */
  public static CoordinationModel read(ModelInput in) {
    Manifest manifest = Manifest.read(in);
    Tagsets tagsets = Tagsets.read(in);
    Scheme scheme = Scheme.valueOf(in.readString());
    return new CoordinationModel(
        manifest,
        tagsets,
        scheme,
        NounClasses.read(in, scheme),
        RoleFeatures.read(in, scheme),
        Crf.read(in, Role.COUNT, Role::mayFollow),
        in.readFloat());
  }

  @Override
  public void write(ModelOutput out) {
    manifest.write(out);
    tagsets.write(out);
    out.writeString(scheme.name());
    nouns.write(out);
    features.write(out);
    crf.write(out);
    out.writeFloat(threshold);
  }

  /** Returns a recognizer that keeps the arcs whose probability is at least the given one. */
  public CoordinationModel withThreshold(float probability) {
    return new CoordinationModel(manifest, tagsets, scheme, nouns, features, crf, probability);
  }

  /** Returns the coordination arcs of words that have been through a tag reading. */
  public Arcs recognize(List<Word> words) {
    if (words.isEmpty()) {
      return Arcs.none(0);
    }
    List<Word> folded = features.fold(words);
    Lattice lattice = crf.lattice(features.keys(folded, nouns.of(folded)));
    Role[] roles = Arrays.stream(lattice.bestPath()).mapToObj(Role::of).toArray(Role[]::new);
    Arcs arcs = Roles.toArcs(roles, scheme.label());
    ArcMarginals marginals = new ArcMarginals(lattice, words.size());
    for (Arc arc : arcs.toList()) {
      if (arc.head() == 0 || !marginals.reaches(arc, threshold)) {
        arcs.set(arc.dependent(), Arcs.NO_HEAD, Arcs.NO_LABEL);
      }
    }
    return arcs;
  }

  @Override
  public ParsingStep parsing(StepOptions options) {
    CoordinationModel model =
        withThreshold(Objects.requireNonNullElse(options.threshold(), threshold));
    return (batch, context) ->
        batch.stream()
            .map(s -> s.withArcs(model.addTo(s.modelWords(), options.existing().toKeep(s.arcs()))))
            .toList();
  }

  /** Adds the recognized arcs to a user's, except those that contradict them. */
  public Arcs addTo(List<Word> words, Arcs given) {
    if (Heads.findCycle(given.heads()) != 0) {
      return given;
    }
    Arcs all = given.copy();
    for (Arc arc : recognize(words).toList()) {
      if (all.head(arc.dependent()) == Arcs.NO_HEAD
          && (!all.isLabelWithoutHead(arc.dependent())
              || all.label(arc.dependent()).equals(arc.label()))
          && !Heads.dominates(all.heads(), arc.dependent(), arc.head())) {
        all.set(arc.dependent(), arc.head(), arc.label());
      }
    }
    return all;
  }

  @Override
  public ModelKind kind() {
    return ModelKind.COORDINATION;
  }

  @Override
  public List<String> labels() {
    return List.of(scheme.label());
  }
}
