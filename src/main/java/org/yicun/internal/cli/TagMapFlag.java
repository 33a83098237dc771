package org.yicun.internal.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that lets another tagset feed a model. */
final class TagMapFlag {
  @Option(
      names = "--tag-map",
      paramLabel = "FILE",
      description =
          "Translate your tags for the model: on each line, one of yours and the model's.")
  private @Nullable String location;

  @Nullable String location() {
    return location;
  }
}
