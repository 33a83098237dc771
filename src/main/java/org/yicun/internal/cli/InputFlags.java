package org.yicun.internal.cli;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.format.InputOptions;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.format.Source;
import org.yicun.internal.format.extract.TextColumns;
import org.yicun.internal.io.LiveInput;
import org.yicun.internal.io.Locations;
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

  @Option(
      names = "--replace-bad-bytes",
      description = "Read bytes that the encoding does not allow as U+FFFD, with a warning.")
  private boolean replacesBadBytes;

  /** Returns the options of a command that reads no running text. */
  InputOptions options(Consumer<String> warnings) {
    return options(TextColumns.DEFAULT, warnings);
  }

  InputOptions options(TextColumns columns, Consumer<String> warnings) {
    return new InputOptions(format, encoding, replacesBadBytes, columns, warnings);
  }

  /** Tells whether the user gave any of these flags, other than one for {@link #ownCuts}. */
  boolean areGiven() {
    return (format != null && ownCuts() == null) || encoding != null || replacesBadBytes;
  }

  /** Returns the format if it only says how a text is cut already, and else null. */
  @Nullable InputFormat ownCuts() {
    return format == InputFormat.LINES || format == InputFormat.TOKENS ? format : null;
  }

  /** Opens a file of any format, or standard input for {@code -}. */
  Source source(Path input, TextColumns columns, Console console) {
    if (Files.isDirectory(input)) {
      throw new YicunException(input + ": it is a folder; name its files, or use 'yicun run'");
    }
    InputOptions options = options(columns, console::warn);
    return input.toString().equals("-")
        ? options.source("<stdin>", console.in())
        : options.source(input);
  }

  /** Opens an input so that an action runs whenever it pauses, as only a pipe can. */
  Source liveSource(Path input, TextColumns columns, Console console, Runnable atPause) {
    boolean isStandard = input.toString().equals("-");
    if (!isStandard && (Files.isRegularFile(input) || Files.isDirectory(input))) {
      return source(input, columns, console);
    }
    InputStream pipe = isStandard ? console.in() : Locations.open(input);
    return options(columns, console::warn).source(Inputs.name(input), new LiveInput(pipe, atPause));
  }

  /** Opens a text from the command line, which is running text unless a format is named. */
  Source source(String text, TextColumns columns, Console console) {
    InputFormat given = format == null ? InputFormat.TEXT : format;
    return new InputOptions(given, StandardCharsets.UTF_8, false, columns, console::warn)
        .source("--text", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Opens an input that has its sentences and words marked. */
  SentenceReader open(Path input, Console console) {
    return Readers.annotated(source(input, TextColumns.DEFAULT, console));
  }
}
