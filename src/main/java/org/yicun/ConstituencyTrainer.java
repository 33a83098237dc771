package org.yicun;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.format.SentenceFiles;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.parser.constituency.HeadRules;
import org.yicun.internal.parser.constituency.ShiftReduceOptions;
import org.yicun.internal.parser.constituency.ShiftReduceTrainer;

/**
 * Trains the shift-reduce constituency parser on a file of bracketed trees. The same data and
 * settings give the same model, byte for byte.
 *
 * <pre>{@code
 * new ConstituencyTrainer().members(4).dev(dev).train(train).save(modelFile);
 * }</pre>
 *
 * <p>Each setting changes this trainer and returns it, so a trainer belongs to one thread. It may
 * train any number of times.
 */
public final class ConstituencyTrainer {
  private ShiftReduceOptions options = ShiftReduceOptions.DEFAULT;
  private List<Path> dev = List.of();
  private @Nullable Path checkpoint;
  private final TrainingOptions.Builder common = new TrainingOptions.Builder();
  private Progress progress = Progress.SILENT;

  /** Creates a trainer with the settings that {@code yicun train} has by default. */
  public ConstituencyTrainer() {}

  /**
   * Sets the number of members, 2 by default.
   *
   * @throws IllegalArgumentException unless the count is from 1 to 64
   */
  public ConstituencyTrainer members(int count) {
    options = options.with(count, options.headRules());
    return this;
  }

  /**
   * Reads head rules to use instead of Collins's, which suit only the Penn Treebank's labels. The
   * model will hold them.
   *
   * @throws YicunException if the file cannot be read, has no rules or has a line that is none
   */
  public ConstituencyTrainer headRules(Path file) {
    options = options.with(options.members(), HeadRules.read(Objects.requireNonNull(file, "file")));
    return this;
  }

  /** Names the trees on which the members are weighed. Otherwise training trees are held out. */
  public ConstituencyTrainer dev(Path file) {
    dev = List.of(Objects.requireNonNull(file, "file"));
    return this;
  }

  /**
   * Names a file that keeps the finished members, from which an interrupted run resumes. It stays
   * when training ends. One from other data or settings is replaced.
   */
  public ConstituencyTrainer checkpoint(Path file) {
    checkpoint = Objects.requireNonNull(file, "file");
    return this;
  }

  /** Sets the language code that the model records; none by default. It changes no feature. */
  public ConstituencyTrainer language(String code) {
    common.language(Objects.requireNonNull(code, "code"));
    return this;
  }

  /** Sets the random seed, 1 by default. */
  public ConstituencyTrainer seed(long value) {
    common.seed(value);
    return this;
  }

  /**
   * Sets the listener that gets a line for each member, and warnings about the data. The wording
   * may change.
   */
  public ConstituencyTrainer progress(Consumer<String> listener) {
    progress = Objects.requireNonNull(listener, "listener")::accept;
    return this;
  }

  /**
   * Trains a parser, and its span scorer on all cores. Trees of over 500 words are left out.
   *
   * @throws YicunException if a file cannot be read, is empty or holds something that is not a
   *     tree; if the held-out trees have another tagset; if the checkpoint is none or cannot be
   *     written; or if the treebank is over the limit of 1,000 categories or 20,000 tags
   */
  public ConstituencyParser train(Path treebank) {
    Objects.requireNonNull(treebank, "treebank");

    return new ConstituencyParser(
        new ShiftReduceTrainer(common.build(), options, progress)
            .train(SentenceFiles.read(List.of(treebank)), SentenceFiles.read(dev), checkpoint));
  }
}
