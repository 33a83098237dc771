package org.yicun.internal.learn;

/**
 * What a user may choose about a trainer's network. A 0 leaves the choice to the trainer.
 *
 * @param size the width of each direction of an LSTM layer, which the other widths follow
 * @param layers the number of LSTM layers
 * @param epochs the network's passes over the data
 * @param features the most features that get an embedding
 */
public record NetworkOptions(int size, int layers, int epochs, int features) {

  /** Makes no choice of the features. */
  public NetworkOptions(int size, int layers, int epochs) {
    this(size, layers, epochs, 0);
  }

  /** Returns the most features, or the trainer's choice if the user made none. */
  public int featuresOr(int trainersChoice) {
    return features > 0 ? features : trainersChoice;
  }

  /** Leaves every choice to the trainer. */
  public static final NetworkOptions DEFAULT = new NetworkOptions(0, 0, 0);

  /** Returns the size, or the trainer's choice if the user made none. */
  public int sizeOr(int trainersChoice) {
    return size > 0 ? size : trainersChoice;
  }

  /** Returns the layers, or the trainer's choice if the user made none. */
  public int layersOr(int trainersChoice) {
    return layers > 0 ? layers : trainersChoice;
  }

  /** Returns the epochs, or the trainer's choice if the user made none. */
  public int epochsOr(int trainersChoice) {
    return epochs > 0 ? epochs : trainersChoice;
  }
}
