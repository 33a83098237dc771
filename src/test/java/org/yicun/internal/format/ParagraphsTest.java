package org.yicun.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParagraphsTest {
  private static List<Block> blocks(String text) {
    InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    return Block.readAll(
        new InputOptions(InputFormat.TEXT, StandardCharsets.UTF_8).source("a.txt", bytes));
  }

  @Property(tries = 300, seed = "1")
  void blocksSpellTheTextAndEndAtBlankLines(@ForAll long seed) {
    List<String> pieces = List.of("a", "b.", " ", "\n", "\n", "\u3000", "😀");
    String text =
        new Random(seed)
            .ints(30, 0, pieces.size())
            .mapToObj(pieces::get)
            .collect(Collectors.joining());
    List<Block> blocks = blocks(text);
    assertThat(blocks.stream().map(Block::text).collect(Collectors.joining())).isEqualTo(text);
    assertThat(blocks.stream().map(block -> block.text().strip()).filter(t -> !t.isEmpty()))
        .containsExactlyElementsOf(
            Stream.of(text.split("\n\\h*\n"))
                .map(String::strip)
                .filter(t -> !t.isEmpty())
                .toList());
    assertThat(blocks(text.replace("\n", "\r\n"))).isEqualTo(blocks);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"One sentence, wrapped\nover two lines.\n", "It is Dr. no. ", "一句话。", "x😀"})
  void overlongParagraphIsCutBetweenSentencesAndNeverInsideCharacters(String unit) {
    String text = unit.repeat(3 * Paragraphs.LONGEST_BLOCK / unit.length());
    List<Block> blocks = blocks(text);
    assertThat(blocks.stream().map(Block::text).collect(Collectors.joining())).isEqualTo(text);
    assertThat(blocks).filteredOn(Block::startsParagraph).containsExactly(blocks.get(0));
    assertThat(blocks)
        .extracting(Block::text)
        .allMatch(piece -> piece.length() <= Paragraphs.LONGEST_BLOCK)
        .allMatch(
            piece -> unit.equals("x😀") ? piece.matches("(?s)[x😀].*") : piece.startsWith(unit));
  }
}
