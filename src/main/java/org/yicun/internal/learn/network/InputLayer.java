package org.yicun.internal.learn.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Sums the embeddings of each position's features and a projection of its outside vector. In the
 * upper network of a {@link Stack}, a position's vector is the lower one's state, and follows that
 * sum.
 */
final class InputLayer {

  /** What a forward pass read, after dropout, and what it gave. */
  record Trace(List<Sequence> ids, float[][] vectors, float[][] output) {}

  private final Parameter embeddings;
  private final Standardizer standardizer;
  private final @Nullable Dense projection;
  private final int below;

  InputLayer(Shape shape, int below, Standardizer standardizer, Parameters parameters) {
    this.below = below;
    this.embeddings = parameters.table(shape.features(), shape.embedding());
    this.standardizer = standardizer;
    this.projection =
        standardizer.width() == 0
            ? null
            : new Dense(standardizer.width(), shape.embedding(), parameters);
  }

  /** Runs the layer, leaving out a share of the features and of the vectors' dimensions. */
  Trace forward(Batch batch, float share) {
    float[][] vectors = {};
    float[][] output;
    if (projection == null) {
      output = batch.zeros(batch.positions(), embeddings.columns() + below);
    } else {
      vectors = new Dropout(batch, standardizer.width(), share).apply(standardizer.apply(batch));
      output = projection.forward(batch, vectors);
    }
    List<Sequence> kept = new ArrayList<>(batch.size());
    for (int s = 0; s < batch.size(); s++) {
      kept.add(share == 0 ? batch.sequence(s) : thinned(batch.sequence(s), share, batch.random(s)));
      embed(batch.kernels(), kept.get(s), output, batch.start(s));
      for (int t = 0; below > 0 && t < batch.length(s); t++) {
        float[] states = Objects.requireNonNull(batch.sequence(s).vectors());
        System.arraycopy(
            states, t * below, output[batch.start(s) + t], embeddings.columns(), below);
      }
    }
    return new Trace(kept, vectors, output);
  }

  private void embed(Kernels kernels, Sequence sequence, float[][] output, int start) {
    int[] ids = sequence.ids();
    for (int at = 0, row = start; at < ids.length; row++) {
      for (int end = at + sequence.slots(); at < end; at++) {
        if (ids[at] >= 0) {
          embeddings.addRow(kernels, ids[at], output[row]);
        }
      }
    }
  }

  private static Sequence thinned(Sequence sequence, float share, SplittableRandom random) {
    int[] ids = sequence.ids().clone();
    for (int at = 0; at < ids.length; at++) {
      ids[at] = random.nextFloat() < share ? -1 : ids[at];
    }
    return new Sequence(sequence.slots(), ids, null);
  }

  /** Returns the embeddings. */
  Parameter table() {
    return embeddings;
  }

  void backward(Batch batch, Trace trace, float[][] gradient) {
    batch.addTableGradient(embeddings, trace.ids(), gradient);
    if (projection != null) {
      projection.backward(batch, trace.vectors(), gradient);
    }
  }
}
