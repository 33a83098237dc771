package org.yicun.internal.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.corpus.InputFormat;
import org.yicun.internal.corpus.InputOptions;
import org.yicun.internal.corpus.SentenceReader;
import picocli.CommandLine.Option;

/** The flags of every command that reads sentences. */
final class InputFlags {
  @Option(
      names = "--input-format",
      paramLabel = "NAME",
      description = "${COMPLETION-CANDIDATES} (default: detected).")
  private @Nullable InputFormat format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the input (default: detected).")
  private @Nullable Charset encoding;

  InputOptions options() {
    return new InputOptions(format, encoding);
  }

  /** Opens a file, or standard input for {@code -}. */
  SentenceReader open(Path input, Console console) {
    return input.toString().equals("-")
        ? options().open("<stdin>", console.in())
        : options().open(input);
  }
}
