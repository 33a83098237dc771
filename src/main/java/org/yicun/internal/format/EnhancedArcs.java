package org.yicun.internal.format;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.yicun.internal.sentence.EnhancedGraph;
import org.yicun.internal.sentence.Sentence;

/** Warns, once for a whole command, that the input's enhanced arcs are written as they were. */
public final class EnhancedArcs {

  private final AtomicBoolean warned = new AtomicBoolean();
  private final Consumer<String> warnings;

  /** Creates the warning, which any number of threads may give. */
  public EnhancedArcs(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Tells whether a sentence came with enhanced arcs that a format writes. */
  public static boolean areKept(Sentence sentence, Format output) {
    EnhancedGraph graph = sentence.enhanced();
    return output.isExtensible() && graph != null && !graph.isDerived();
  }

  /** Warns if a format writes such arcs of some sentences. */
  public void check(List<Sentence> batch, Format output) {
    batch.stream().filter(s -> areKept(s, output)).findFirst().ifPresent(s -> warn(s.file()));
  }

  /** Warns about a file that has such arcs, unless there has been a warning. */
  public void warn(String file) {
    if (!warned.getAndSet(true)) {
      warnings.accept(
          file
              + ": the enhanced arcs (DEPS) are kept as they were, and no longer match the new trees");
    }
  }
}
