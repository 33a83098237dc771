package org.yicun.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.internal.format.extract.TextColumns;
import org.yicun.internal.io.LineReader;

/** The running text of pages, tables and records. */
class RunningTextTest {
  private final List<String> warnings = new ArrayList<>();

  private List<Block> blocks(String name, byte[] bytes, TextColumns columns) {
    InputOptions options = new InputOptions(null, null, false, columns, warnings::add);
    try (Source source = options.source(name, new ByteArrayInputStream(bytes))) {
      return Block.readAll(source);
    }
  }

  private List<Block> blocks(String name, String content) {
    return blocks(name, content.getBytes(StandardCharsets.UTF_8), TextColumns.DEFAULT);
  }

  private List<String> texts(String name, String content) {
    return blocks(name, content).stream().map(block -> block.text().strip()).toList();
  }

  private List<String> records(String name, String content, String text, String id) {
    return blocks(name, content.getBytes(StandardCharsets.UTF_8), new TextColumns(text, id))
        .stream()
        .map(block -> block.documentId() + " " + block.text().strip())
        .toList();
  }

  @Test
  void pageGivesItsBlocksWithoutCodeOrHiddenText() {
    String page =
        """
        <!doctype html><title>Tab</title><style>p {}</style>
        <h2>Ferry   times</h2>
        <div>Before<p>Boats <i>leave</i>
           at 9&nbsp;a.m. &amp; re&shy;turn with <code>ls</code>.</p>after</div>
        <pre>make all</pre><script>alert("<p>no</p>")</script><!-- note -->
        <ul><li>One<li>Two<ul><li>Three</ul></ul><p hidden>No</p>
        <table><tr><td>Left<td>Right</table>
        <p>Line<br>break<br><br>Apart
        <p><ruby>猫<rp>(</rp><rt>ねこ</rt><rp>)</rp></ruby>が
        好き。""";
    assertThat(texts("page", page))
        .containsExactly(
            "Ferry times",
            "Before",
            "Boats leave at 9\u00A0a.m. & return with ls.",
            "after",
            "One",
            "Two",
            "Three",
            "Left",
            "Right",
            "Line\nbreak",
            "Apart",
            "猫が好き。");
    assertThat(blocks("page", page).get(0)).isEqualTo(new Block("Ferry times\n", 2, true, "page"));
  }

  @Property(tries = 500, seed = "1")
  void streamedPageHasTheLettersOfTheWholeTree(@ForAll long seed) {
    List<String> tags = List.of("p div b a li ul table tr td form span body h1 br".split(" "));
    Random random = new Random(seed);
    StringBuilder page = new StringBuilder();
    for (char letter = 'A'; letter <= 'Z'; letter++) {
      page.append(random.nextInt(3) == 0 ? "</" : "<")
          .append(tags.get(random.nextInt(tags.size())));
      page.append('>').append(random.nextBoolean() ? letter : ' ');
    }
    // A browser moves stray text out of a table to before it, where a stream has been already.
    assertThat(
            String.join("", texts("a.html", page.toString())).replaceAll("\\s", "").toCharArray())
        .containsExactlyInAnyOrder(
            Jsoup.parse(page.toString()).text().replace(" ", "").toCharArray());
  }

  @Test
  void pageIsInTheEncodingThatItNamesUnlessItIsUtf8() {
    String page = "<html><meta charset='windows-1251'><p>Кот спит.";
    for (Charset charset : List.of(Charset.forName("windows-1251"), StandardCharsets.UTF_8)) {
      assertThat(blocks("a", page.getBytes(charset), TextColumns.DEFAULT).get(0).text())
          .isEqualTo("Кот спит.\n");
    }
  }

  @Test
  void pageWithoutTextIsReported() {
    assertThat(texts("a.html", "<pre>All is here.</pre>")).isEmpty();
    assertThat(warnings).singleElement().asString().contains("a.html", "--input-format text");
  }

  @Test
  void markdownGivesItsBlocksWithoutMarks() {
    String notes =
        """
        ---
        title: Notes
        ---
        Ferries
        =======

        See the [map][1], *not* the
        ~~old~~ `list`.[^a] ![A boat](boat.png)

            make all

        > Quoted &amp; kept.

        1. First
        - [x] Second

        | Port | Time |
        |---|---|

        **注意：**请早到。

        [1]: map.html

        [^a]: A note.
        """;
    assertThat(texts("a.md", notes))
        .containsExactly(
            "Ferries",
            "See the map, not the old list.",
            "Quoted & kept.",
            "First",
            "Second",
            "Port",
            "Time",
            "注意：请早到。",
            "A note.");
    assertThat(texts("<stdin>", notes)).isEqualTo(texts("a.md", notes));
  }

  @Test
  void longMarkdownIsNotCutInsideCode() {
    String code = "```\n" + ("x".repeat(999) + "\n\n").repeat(1200) + "```\n";
    assertThat(blocks("a.md", "Before.\n\n" + code + "After.\n"))
        .containsExactly(
            new Block("Before.\n", 1, true, "a.md"), new Block("\nAfter.\n", 2404, true, null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "a.csv~'id,text\nx,\"Yes, \"\"we\"\" do.\"\ny,\nz,Fine'",
        "<stdin>~'id,text\r\nx,\"Yes, \"\"we\"\" do.\"\r\n\r\ny,\r\nz,Fine\r\n,\r\n'",
        "a.csv~'sep=;\nID;Text\nx;\"Yes, \"\"we\"\" do.\"\ny;\nz;Fine;;'",
        "a.csv~'Our survey\n\nid, text\nx, \"Yes, \"\"we\"\" do.\"\ny,\nz, Fine'",
        "a.csv~'text\n\"Yes, \"\"we\"\" do.\"\n\"\"\nFine'",
        "a.tsv~'id\ttext\n1\tYes, \"we\" do.\n2\t\n3\tFine'",
        "a.txt~'\ttext\n0\t\"Yes, \"\"we\"\" do.\"\n1\t\n2\tFine'",
        "a.txt~'{\"text\": \"Yes, \\\"we\\\" do.\"}\n{\"text\": null}\n\n{\"n\": [{}], \"text\": \"Fine\"}'",
        "a.json~'[{\"text\": \"Yes, \\\"we\\\" do.\"},\n{\"text\": NaN}, {\n\"text\": \"Fine\"}]'"
      })
  void recordsAreNumberedDocuments(String name, String table) {
    assertThat(records(name, table, null, null)).containsExactly("1 Yes, \"we\" do.", "3 Fine");
  }

  @Test
  void columnsAreChosenByNameOrNumber() {
    assertThat(records("a", "key,body\nk,\"One.\n\nTwo.\"", "body", "key"))
        .containsExactly("k One.", "null Two.");
    assertThat(records("a", "7\t\"Hi, she said.\n8\tBye.", "2", "1"))
        .containsExactly("7 \"Hi, she said.", "8 Bye.");
    assertThat(
            records(
                "a", "{\"id\": 7, \"post\": {\"body\": \"Cut \\ud83d\"}}\n{}", "post.body", "id"))
        .containsExactly("7 Cut \uFFFD");
    assertThat(warnings).singleElement().asString().startsWith("a:2: skipped");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "a.csv~'id,review\n1,Good'~a.csv:1:~'''id'' ''review'' with --text-column'",
        "a.tsv~'id\treview\tstars\tshop\n1\t很好\t5\tA'~a.tsv:1:~--text-column",
        "a~'id,review\nx,\"Good, yes\"\ny,Bad'~a:1:~--text-column",
        "a.tsv~'id;body\n1;Good'~a.tsv:1:~'''id'' ''body'' with'",
        "a~'id,review\n1,Very good\n2,Bad'~a:1:~--text-column",
        "a.csv~'id,text\n1,\"A\nB\"\n2,Yes, we do'~a.csv:4:~expected 2 columns, found 3",
        "a.csv~'id,text\n1,Fine\n2,\"Open\n3,More'~a.csv:3:~quotes do not match",
        "a.csv~'id,text\n1,\"Say \\\"no\\\"\"'~a.csv:2:~quotes do not match",
        "a~'{\"body\": \"Hi\"}'~a:1:~'''body'' with --text-column'",
        "a~'{\"text\": \"Hi\"}\n{\"text\": \"Cut\n{\"text\": \"Ho\"}'~a:2:~not valid JSON",
        "a~'{\"text\": \"Hi\"}\n{\"text\": [\"Ho\"]}'~a:2:~not a string"
      })
  void brokenTableIsRefusedAtItsLine(String name, String table, String place, String cause) {
    assertThatThrownBy(() -> blocks(name, table))
        .hasMessageStartingWith(place)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "RTF~{\\rtf1\\ansi Hello}",
        "TEI~'<?xml version=\"1.0\"?>\n<TEI xmlns=\"x\"><p>Hello</p></TEI>'",
        "XML~<?xml version=\"1.0\"?><p>Hello</p>",
        "XML~'<letter>\n<to>Ann</to>'",
        "XML~'<s id=\"1\"><w pos=\"NN\">Rain</w></s>'",
        "SGML~'<DOC>\n<S ID=1>\n她买了苹果。\n</S>\n</DOC>'",
        "LaTeX~'% A paper\n\\documentclass{article}'",
        "SubRip~'1\n00:00:01,000 --> 00:00:02,000\nHello'"
      })
  void otherMarkupIsRefusedByNameUnlessTextIsForced(String name, String content) {
    assertThatThrownBy(() -> blocks("a.txt", content))
        .hasMessageContainingAll(name, "convert", "--input-format text");
    Source forced =
        new InputOptions(InputFormat.TEXT, null)
            .source("a.html", new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8)));
    assertThat(forced.paragraphs().next().excerpt().text()).isEqualTo(content);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Well, yes, it rained.\nThen, later, it stopped.\nSo, again, we left.",
        "Images, text, sound\nAll, of, them",
        "你好,世界\n我来了,你呢\n好,再见",
        "apples,pears\nplums,figs\nnuts,dates",
        "text\nis what we parse",
        "<b>Note</b>: the shop is shut.",
        "Use <p>this</p> for a paragraph.",
        "<p> starts a paragraph.",
        "<html> is the root of a page.",
        "<Ann> hello\n<Bob> hi",
        "<3 you all",
        "{name} is a placeholder.",
        "[1] See the appendix.",
        "# A heading\n- and a list\n- of two",
        "It is **very** cold; 2 * 3 * 4 is 24.",
        "Boston\tMA\nAlbany\tNY",
        "Chapter IV\nChapter VI",
        "Yes\nNo\nMaybe\n."
      })
  void proseStaysProse(String prose) {
    assertThat(blocks("a.txt", prose)).containsExactly(new Block(prose, 1, true, "a.txt"));
  }

  @Test
  void lineOfPlainTextMayHaveAnyLength() {
    String text = "It rains. ".repeat(LineReader.MAX_LINE_LENGTH / 10 + 1000) + "\n\nEnd.";
    List<Block> blocks = blocks("a", text);
    assertThat(blocks.stream().map(Block::text).collect(Collectors.joining()).equals(text))
        .isTrue();
    assertThat(blocks.stream().filter(Block::startsParagraph).map(Block::line))
        .containsExactly(1L, 2L);
  }
}
