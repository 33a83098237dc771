package org.yicun.internal.cli;

import org.yicun.internal.learn.TrainingOptions;
import picocli.CommandLine.Option;

/** Adds the flags of the trainers whose models read tagged words. */
final class ParserTrainFlags extends TrainFlags {
  @Option(names = "--lemmas", description = "Use lemmas. The model's input then needs them too.")
  private boolean lemmas;

  @Option(names = "--morphology", description = "Use FEATS. The model's input then needs them too.")
  private boolean morphology;

  @Option(names = "--no-characters", description = "Leave out the character features.")
  private boolean noCharacters;

  @Option(
      names = "--no-tag-noise",
      description = "Do not train for a missing tag layer or a tagger's errors.")
  private boolean noTagNoise;

  @Override
  TrainingOptions.Builder options() {
    return super.options()
        .lemmas(lemmas)
        .morphology(morphology)
        .characters(!noCharacters)
        .tagNoise(!noTagNoise);
  }
}
