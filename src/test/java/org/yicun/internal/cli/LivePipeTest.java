package org.yicun.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A program writes to {@code parse}, and waits for each answer before it writes more. */
class LivePipeTest {
  private static final String ROWS =
      "1\tBirds\t_\tNOUN\tNNS\t_\t_\t_\t_\t_\n2\tsing\t_\tVERB\tVBP\t_\t_\t_\t_\t_\n\n";

  /** Each piece completes one sentence. Within a piece, the writer pauses at each {@code ~}. */
  static Stream<Arguments> conversations() {
    return Stream.of(
        Arguments.of(
            "",
            List.of(
                "Birds sing.\n",
                "We saw Dr.\n~Lee at\n~home\n\n",
                "Caf~és open.\r\n\r\nThey",
                " close.\n")),
        Arguments.of("--input-format=lines", List.of("Birds sing\n", "dogs bark\n")),
        Arguments.of("", List.of(ROWS + "\n", ROWS.replace("\n2", "\n~2"))),
        Arguments.of("", List.of("Birds/NNS sing/VBP ./.\n", "Dogs/NNS bark/VBP\n")),
        Arguments.of("", List.of("{\"text\": \"Birds sing\"}\n", "{\"text\": \"Dogs bark\"}\n")),
        Arguments.of("", List.of("id,text\n~~~~~~~~1,Birds sing\n", "2,\"Dogs bark\"\n")));
  }

  @ParameterizedTest
  @MethodSource("conversations")
  @Timeout(60)
  void eachAnswerComesAtOnceAndIsThatOfAFile(String flag, List<String> pieces) throws Exception {
    String[] arguments = ("parse -l en -p arc-eager --threads 2 --format jsonl " + flag).split(" ");
    List<String> expected =
        Run.withInput(String.join("", pieces).replace("~", ""), (Object[]) arguments)
            .succeeds()
            .lines()
            .toList();
    assertThat(expected).hasSameSizeAs(pieces);

    Pipe in = Pipe.open();
    Pipe out = Pipe.open();
    Console console =
        new Console(
            Channels.newInputStream(in.source()),
            Channels.newOutputStream(out.sink()),
            new PrintStream(OutputStream.nullOutputStream()),
            false);
    FutureTask<Integer> command = new FutureTask<>(() -> Main.run(console, arguments));
    new Thread(command).start();
    try (BufferedReader answers =
            new BufferedReader(
                new InputStreamReader(Channels.newInputStream(out.source()), UTF_8));
        OutputStream requests = Channels.newOutputStream(in.sink())) {
      for (int i = 0; i < pieces.size(); i++) {
        write(pieces.get(i), requests);
        assertThat(answers.readLine()).isEqualTo(expected.get(i));
      }
    }
    assertThat(command.get()).isZero();
  }

  private static void write(String piece, OutputStream out)
      throws IOException, InterruptedException {
    String[] parts = piece.split("~");
    for (int i = 0; i < parts.length; i++) {
      Thread.sleep(i == 0 ? 0 : 100);
      out.write(parts[i].getBytes(UTF_8));
    }
  }
}
