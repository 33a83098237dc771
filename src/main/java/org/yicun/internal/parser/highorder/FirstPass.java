package org.yicun.internal.parser.highorder;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.feature.EncodedWords;
import org.yicun.internal.learn.network.Network;
import org.yicun.internal.learn.network.Output;
import org.yicun.internal.learn.network.Sequence;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.modelfile.OutsideVectors;
import org.yicun.internal.parser.WordInputs;
import org.yicun.internal.text.tagger.TaggerModel;

/**
 * The first-order model that prunes heads: a {@link Network} over {@link WordInputs}, with {@link
 * FirstPassOutput} on top. In a joint model it is the upper network of a stack, and also reads the
 * states of the tagger's. It is immutable.
 */
public final class FirstPass {
  private static final int FORMAT_1_LAYERS = 2;

  /** Where the tagger below the network is stored. A model file holds the ordinal. */
  private enum Below {
    NONE,
    IN_THIS_FILE,
    IN_THE_PIPELINE
  }

  /** A sentence, both as words and encoded with at least the attributes of {@link #inputs}. */
  record Input(List<Word> words, EncodedWords encoded) {}

  /** The scores of one sentence. Place 0 is the root. */
  interface Scores {
    /**
     * Returns, for each word, the log probability of each head. A row is padded, so it may be
     * longer than the number of rows.
     */
    float[][] heads();

    /**
     * Returns the log probability of each label of an arc between two words, in a padded row that
     * the next call overwrites.
     */
    float[] labels(int head, int dependent);
  }

  private final WordInputs inputs;
  private final Network<Scores> network;
  private final @Nullable TaggerModel tagger;
  private final @Nullable OutsideVectors vectors;

  FirstPass(
      WordInputs inputs,
      Network<Scores> network,
      @Nullable TaggerModel tagger,
      @Nullable OutsideVectors vectors) {
    this.inputs = inputs;
    this.network = network;
    this.tagger = tagger;
    this.vectors = vectors;
    if (tagger != null) {
      tagger.offerStates();
    }
  }

  /** Reads a first pass, and asks for the pipeline's tagger if it is stacked on that. */
  static FirstPass read(ModelInput in, int labels, Supplier<TaggerModel> ofPipeline) {
    TaggerModel tagger =
        switch (Below.values()[in.version() < 3 ? 0 : in.readCount(Below.values().length - 1)]) {
          case NONE -> null;
          case IN_THIS_FILE -> TaggerModel.read(in);
          case IN_THE_PIPELINE -> ofPipeline.get();
        };
    WordInputs inputs = WordInputs.read(in);
    Output.Factory<Scores> output = FirstPassOutput.of(labels);
    Network<Scores> network =
        in.version() == 1
            ? Network.readFormat1(in, inputs.size(), FORMAT_1_LAYERS, true, output)
            : Network.read(in, inputs.size(), tagger == null ? 0 : tagger.offerStates(), output);
    return new FirstPass(inputs, network, tagger, null);
  }

  /** Writes the first pass, with any tagger below it unless a pipeline holds that. */
  void write(ModelOutput out, boolean isInPipeline) {
    Below below =
        tagger == null ? Below.NONE : isInPipeline ? Below.IN_THE_PIPELINE : Below.IN_THIS_FILE;
    out.writeCount(below.ordinal());
    if (tagger != null && !isInPipeline) {
      tagger.write(out);
    }
    inputs.write(out);
    network.write(out);
  }

  /** Returns the tagger that it is stacked on, or null. */
  @Nullable TaggerModel tagger() {
    return tagger;
  }

  Network<Scores> network() {
    return network;
  }

  WordInputs inputs() {
    return inputs;
  }

  /** Returns the checksum of the outside vectors that it needs, or empty. */
  String encoderChecksum() {
    return tagger == null ? network.encoderChecksum() : tagger.encoderChecksum();
  }

  /** Returns a first pass that reads the given vectors, or this one if it needs none. */
  FirstPass with(OutsideVectors source) {
    if (encoderChecksum().isEmpty()) {
      return this;
    }
    return tagger == null
        ? new FirstPass(inputs, network, null, source)
        : new FirstPass(inputs, network, tagger.with(source), null);
  }

  /**
   * Scores sentences in batches, and returns what the reader makes of each. A sentence's scores are
   * valid only during its call, and do not depend on the other sentences.
   */
  <R> List<R> score(List<Input> sentences, Network.Reader<Scores, R> reader) {
    List<Sequence> sequences = new ArrayList<>(sentences.size());
    sentences.forEach(s -> sequences.add(inputs.sequence(s.words(), s.encoded(), vectors)));
    if (tagger != null) {
      Iterator<float[]> states =
          tagger.states(sentences.stream().map(Input::words).toList()).iterator();
      sequences.replaceAll(sequence -> sequence.with(states.next()));
    }
    return network.run(sequences, reader);
  }
}
