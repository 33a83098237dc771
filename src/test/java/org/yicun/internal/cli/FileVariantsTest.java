package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.yicun.testing.Conll;

/** A file as people save it gives what the clean file gives, in every command. */
class FileVariantsTest {
  private static final String MODEL = "src/test/resources/frozen/v1/arc-eager.yicun";
  private static final String CONLL =
      Conll.sentence("The/DET/2/det café/NOUN/3/nsubj opens/VERB/0/root ./PUNCT/3/punct")
          + Conll.sentence("Cats/NOUN/0/root and/CCONJ/3/cc dogs/NOUN/1/conj");
  private static final String TAGGED =
      "The/DET café/NOUN opens/VERB ./PUNCT\nCats/NOUN and/CCONJ dogs/NOUN\n";
  private static final String TREES =
      "(ROOT (S (NP (DT The) (NN café)) (VP (VBD opened) (NP (-NONE- *))) (. .)))\n"
          + "(TOP (S (NP (NN Tom)) (VP (VBD gave) (PRT (RP up)))))\n";

  @TempDir private Path folder;

  private static Map<String, byte[]> variants(String text) throws IOException {
    Map<String, byte[]> variants = new LinkedHashMap<>();
    Map.of(
            "CRLF", text.replace("\n", "\r\n"),
            "CR", text.replace("\n", "\r"),
            "mark", "\uFEFF" + text,
            "no last line end", text.strip(),
            "blank lines", "\n" + text.replace("\n\n", "\n \n\u00A0\n\n") + " \n\u3000\n",
            "spaces", text.replace("\t", "  "),
            "trailing tabs", text.replace("\n", "\t\t\n"),
            "title", "My corpus (draft 2)\n\n" + text,
            "small tags",
                Pattern.compile("\\b[A-Z]+\\b")
                    .matcher(text)
                    .replaceAll(tag -> tag.group().toLowerCase(Locale.ROOT)))
        .forEach((name, variant) -> variants.put(name, variant.getBytes(StandardCharsets.UTF_8)));
    for (String encoding : List.of("UTF-16", "UTF-16LE", "windows-1252")) {
      variants.put(encoding, text.getBytes(encoding));
    }
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream zip = new GZIPOutputStream(zipped)) {
      zip.write(text.getBytes(StandardCharsets.UTF_8));
    }
    variants.put("gzip", zipped.toByteArray());
    return variants;
  }

  /** Runs a command on a file, and returns what it prints and the model that it writes. */
  private String result(String command, byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("input"), content);
    Path model = folder.resolve("model");
    Map<String, Object> names =
        Map.of("FILE", file, "MODEL", model, "CLEAN", folder.resolve("clean"));
    String out =
        Run.of(
                Arrays.stream(command.split(" "))
                    .map(word -> names.getOrDefault(word, word))
                    .toArray())
            .succeeds();
    return Files.exists(model) ? HexFormat.of().formatHex(Files.readAllBytes(model)) : out;
  }

  static Stream<Arguments> commands() {
    String parse = "parse --format conllx --model " + MODEL + " FILE";
    return Stream.of(
        Arguments.of(parse, CONLL),
        Arguments.of(parse, TAGGED),
        Arguments.of(parse, TAGGED.replace('/', '_')),
        Arguments.of(
            "parse --format ptb --model " + MODEL.replace("arc-eager", "shift-reduce") + " FILE",
            TREES),
        Arguments.of("eval FILE CLEAN", CONLL),
        Arguments.of("eval FILE CLEAN", TREES),
        Arguments.of("eval CLEAN FILE", TREES),
        Arguments.of("view FILE", CONLL),
        Arguments.of("view FILE", TREES),
        Arguments.of("incrementality --per-word FILE", CONLL),
        Arguments.of("incrementality --per-word --model " + MODEL + " FILE", TAGGED),
        Arguments.of("train arc-eager --passes 1 --train FILE --model MODEL", CONLL),
        Arguments.of(
            "train shift-reduce --passes 1 --members 1 --train FILE --model MODEL", TREES));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void variantGivesTheResultOfTheCleanFile(String command, String text) throws IOException {
    Files.writeString(folder.resolve("clean"), text);
    String expected = result(command, text.getBytes(StandardCharsets.UTF_8));
    for (Map.Entry<String, byte[]> variant : variants(text).entrySet()) {
      assertThat(result(command, variant.getValue())).as(variant.getKey()).isEqualTo(expected);
    }
  }

  @Test
  void taggedLinesGiveTheTreesOfConll() {
    assertThat(Run.withInput(TAGGED, "parse", "--model", MODEL).succeeds())
        .isEqualTo(Run.withInput(CONLL, "parse", "--model", MODEL).succeeds());
  }
}
