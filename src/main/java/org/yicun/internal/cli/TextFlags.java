package org.yicun.internal.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that can cut and tag. */
final class TextFlags {
  @Option(
      names = "--multiword-tokens",
      description =
          "Give a token such as don't a range line over its words. The English segmenter does so only on request.")
  boolean multiwordTokens;

  @Option(
      names = "--dictionary",
      paramLabel = "FILE",
      description =
          "Words that are never cut apart, one to a line, each with an optional UPOS tag and lemma after tabs.")
  @Nullable String dictionary;

  @Option(
      names = "--encoder",
      paramLabel = "DIR",
      description = "The encoder's folder, for models that were trained with --encoder.")
  @Nullable String encoder;
}
