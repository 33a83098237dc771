package org.yicun.internal.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that writes what a parser finds. */
final class ParserFlags {
  @Option(
      names = "--confidence",
      description = "Give each word the probability that its head and label are right.")
  boolean confidence;

  @Option(
      names = "--tag-map",
      paramLabel = "FILE",
      description =
          "Translate your tags for the model: on each line, one of yours and the model's.")
  @Nullable String tagMap;
}
