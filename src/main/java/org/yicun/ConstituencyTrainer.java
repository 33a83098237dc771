package org.yicun;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.constituency.HeadRules;
import org.yicun.internal.constituency.ShiftReduceOptions;
import org.yicun.internal.constituency.ShiftReduceTrainer;
import org.yicun.internal.corpus.InputOptions;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.model.TrainingOptions;

/**
 * Trains the shift-reduce constituency parser on a file of bracketed trees. The same data and
 * settings give the same model, byte for byte.
 *
 * <pre>{@code
 * new ConstituencyTrainer().members(4).dev(dev).train(train).save(modelFile);
 * }</pre>
 */
public final class ConstituencyTrainer {
  private ShiftReduceOptions options = ShiftReduceOptions.DEFAULT;
  private List<Path> dev = List.of();
  private @Nullable Path checkpoint;
  private String language = TrainingOptions.DEFAULT.language();
  private long seed = TrainingOptions.DEFAULT.seed();
  private Progress progress = Progress.SILENT;

  /** Creates a trainer with the settings that {@code yicun train} has by default. */
  public ConstituencyTrainer() {}

  /** Sets the number of members, from 1 to 64. */
  public ConstituencyTrainer members(int count) {
    options = options.with(count, options.headRules());
    return this;
  }

  /** Reads head rules to use instead of Collins's, which suit only the Penn Treebank's labels. */
  public ConstituencyTrainer headRules(Path file) {
    options = options.with(options.members(), HeadRules.read(file));
    return this;
  }

  /** Names the trees on which the members are weighed. Otherwise training trees are held out. */
  public ConstituencyTrainer dev(Path file) {
    dev = List.of(file);
    return this;
  }

  /** Names a file that keeps the finished members, from which an interrupted run resumes. */
  public ConstituencyTrainer checkpoint(Path file) {
    checkpoint = Objects.requireNonNull(file, "file");
    return this;
  }

  /** Sets the language code that the model records. */
  public ConstituencyTrainer language(String code) {
    language = Objects.requireNonNull(code, "code");
    return this;
  }

  /** Sets the random seed. */
  public ConstituencyTrainer seed(long value) {
    seed = value;
    return this;
  }

  /** Receives a line for each member, and warnings about the data. */
  public ConstituencyTrainer progress(Consumer<String> listener) {
    progress = listener::accept;
    return this;
  }

  /**
   * Trains a parser.
   *
   * @throws YicunException if a file cannot be read or holds something that is not a tree
   */
  public ConstituencyParser train(Path treebank) {
    TrainingOptions common = new TrainingOptions(language, 0, seed, false, false, true, true);
    return new ConstituencyParser(
        new ShiftReduceTrainer(common, options, progress)
            .train(
                ShiftReduceTrainer.readTrees(List.of(treebank), InputOptions.DETECT),
                ShiftReduceTrainer.readTrees(dev, InputOptions.DETECT),
                checkpoint));
  }
}
