package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One run of the command line, inside this JVM. */
public record Run(int exit, String out, String err) {

  /** Runs a command with nothing on standard input. */
  public static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  /** Runs a command with text on standard input. */
  public static Run withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            out,
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false);
    int exit =
        Main.run(console, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Asserts success, and returns standard output. */
  public String succeeds() {
    assertThat(exit).as(err).isZero();
    return out;
  }

  /** Asserts exit code 1 and one line of error that holds the given parts. */
  public void failsWith(String... parts) {
    assertThat(exit).as(err).isEqualTo(1);
    assertThat(err).hasLineCount(1).contains(parts);
  }
}
