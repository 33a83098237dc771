package org.yicun.internal.learn;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.feature.Attribute;
import org.yicun.internal.modelfile.Manifest;
import org.yicun.internal.modelfile.OutsideVectors;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tagset.Tagsets;

/**
 * The settings that every trainer has.
 *
 * @param language the language code to record in the model, or empty
 * @param passes the number of passes over the data, or 0 for the trainer's own choice
 * @param seed the seed of every random choice
 * @param lemmas whether features may read lemmas
 * @param morphology whether features may read morphology
 * @param characters whether features may read single characters
 * @param tagNoise whether to train for missing tag layers and tagging errors
 * @param threads how many threads may work; the model does not depend on it
 * @param silver machine-parsed sentences to learn from beside the treebank
 * @param vectors the outside vectors that a network reads, or null
 * @param checkpoints the folder in which a long run keeps its state, or null to keep none
 * @param weights the size of a linear model, or 0 for the trainer's own choice
 * @param network the choices for a model that has a network
 */
public record TrainingOptions(
    String language,
    int passes,
    long seed,
    boolean lemmas,
    boolean morphology,
    boolean characters,
    boolean tagNoise,
    int threads,
    Silver silver,
    @Nullable OutsideVectors vectors,
    @Nullable Path checkpoints,
    int weights,
    NetworkOptions network) {

  /** The most passes that a user may ask for. */
  public static final int MOST_PASSES = 1000;

  /** The settings that apply when a user names none. */
  public static final TrainingOptions DEFAULT = new Builder().build();

  /** Returns a builder that starts from these settings. */
  public Builder toBuilder() {
    return new Builder()
        .language(language)
        .passes(passes)
        .seed(seed)
        .lemmas(lemmas)
        .morphology(morphology)
        .characters(characters)
        .tagNoise(tagNoise)
        .threads(threads)
        .silver(silver)
        .vectors(vectors)
        .checkpoints(checkpoints)
        .weights(weights)
        .network(network);
  }

  /** Returns the passes, or the trainer's choice if the user made none. */
  public int passesOr(int trainersChoice) {
    return passes > 0 ? passes : trainersChoice;
  }

  /** Returns the size of a linear model, or the trainer's choice if the user made none. */
  public int weightsOr(int trainersChoice) {
    return weights > 0 ? weights : trainersChoice;
  }

  /** Returns the attributes that features must not read. */
  public Set<Attribute> leftOut(Tagsets tagsets) {
    Set<Attribute> leftOut = EnumSet.noneOf(Attribute.class);
    if (!lemmas) {
      leftOut.add(Attribute.LEMMA);
    }
    if (!morphology) {
      leftOut.addAll(Attribute.MORPHOLOGICAL);
    }
    if (!characters) {
      leftOut.addAll(Attribute.CHARACTERS);
    }
    if (!tagsets.fine().isPositional()) {
      leftOut.add(Attribute.POSITION5);
    }
    return leftOut;
  }

  /** Returns the manifest for a model trained on some sentences, with a trainer's own settings. */
  public Manifest manifest(List<Sentence> sentences, Map<String, ?> own) {
    Map<String, String> settings = new HashMap<>();
    settings.put("seed", Long.toString(seed));
    settings.put("lemmas", Boolean.toString(lemmas));
    settings.put("morphology", Boolean.toString(morphology));
    settings.put("characters", Boolean.toString(characters));
    settings.put("tag-noise", Boolean.toString(tagNoise));
    settings.put("sentences", Integer.toString(sentences.size()));
    settings.put("words", Integer.toString(sentences.stream().mapToInt(Sentence::size).sum()));
    own.forEach((name, value) -> settings.put(name, value.toString()));
    return new Manifest(language, settings);
  }

  /** Collects settings. Those that it is not given are the defaults. */
  public static final class Builder {
    private String language = "";
    private int passes;
    private long seed = 1;
    private boolean lemmas;
    private boolean morphology;
    private boolean characters = true;
    private boolean tagNoise = true;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Silver silver = Silver.NONE;
    private @Nullable OutsideVectors vectors;
    private @Nullable Path checkpoints;
    private int weights;
    private NetworkOptions network = NetworkOptions.DEFAULT;

    /** Sets the language code to record. */
    public Builder language(String value) {
      language = value;
      return this;
    }

    /** Sets the number of passes. */
    public Builder passes(int value) {
      passes = value;
      return this;
    }

    /** Sets the seed. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Sets whether features may read lemmas. */
    public Builder lemmas(boolean value) {
      lemmas = value;
      return this;
    }

    /** Sets whether features may read morphology. */
    public Builder morphology(boolean value) {
      morphology = value;
      return this;
    }

    /** Sets whether features may read single characters. */
    public Builder characters(boolean value) {
      characters = value;
      return this;
    }

    /** Sets whether to train for missing and wrong tags. */
    public Builder tagNoise(boolean value) {
      tagNoise = value;
      return this;
    }

    /** Sets the number of threads. */
    public Builder threads(int value) {
      threads = value;
      return this;
    }

    /** Sets the silver sentences. */
    public Builder silver(Silver value) {
      silver = value;
      return this;
    }

    /** Sets the outside vectors, or none. */
    public Builder vectors(@Nullable OutsideVectors value) {
      vectors = value;
      return this;
    }

    /** Sets the folder for checkpoints, or none. */
    public Builder checkpoints(@Nullable Path value) {
      checkpoints = value;
      return this;
    }

    /** Sets the size of a linear model. */
    public Builder weights(int value) {
      weights = value;
      return this;
    }

    /** Sets the choices for the network. */
    public Builder network(NetworkOptions value) {
      network = value;
      return this;
    }

    /** Returns the settings. */
    public TrainingOptions build() {
      return new TrainingOptions(
          language,
          passes,
          seed,
          lemmas,
          morphology,
          characters,
          tagNoise,
          threads,
          silver,
          vectors,
          checkpoints,
          weights,
          network);
    }
  }
}
