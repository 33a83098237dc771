package org.yicun.internal.cli;

import org.jspecify.annotations.Nullable;
import org.yicun.internal.learn.NetworkOptions;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.learn.network.Shape;
import picocli.CommandLine.Option;

/** The flags of the trainers whose models have a network. */
final class NetworkFlags {
  private static final int MOST_EMBEDDINGS = 2_000_000;

  @Option(
      names = "--size",
      paramLabel = "N",
      description = "The width of the network, best a multiple of 32 (default: the kind's own).")
  private @Nullable Integer size;

  @Option(
      names = "--layers",
      paramLabel = "N",
      description = "The network's LSTM layers (default: the kind's own).")
  private @Nullable Integer layers;

  @Option(
      names = "--epochs",
      paramLabel = "N",
      description = "The network's passes over the data (default: follows from --passes).")
  private @Nullable Integer epochs;

  @Option(
      names = "--embeddings",
      paramLabel = "N",
      description =
          "The most features that each network has embeddings for (default: 60000 in a tagger's, and 8000 or 22000 in a segmenter's).")
  private @Nullable Integer embeddings;

  /** Returns the options with these flags' choices. */
  TrainingOptions over(TrainingOptions.Builder options) {
    return options
        .network(
            new NetworkOptions(
                checked("--size", size, Shape.LARGEST_SIZE),
                checked("--layers", layers, Shape.MOST_LAYERS),
                checked("--epochs", epochs, TrainingOptions.MOST_PASSES),
                checked("--embeddings", embeddings, MOST_EMBEDDINGS)))
        .build();
  }

  private int checked(String flag, @Nullable Integer value, int most) {
    return value == null ? 0 : Usage.inRange(flag, value, 1, most);
  }
}
