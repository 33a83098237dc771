package org.yicun.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.internal.format.extract.TextColumns;

/** Markup that must neither swallow nor change the text around it. */
class MarkupTest {
  private final List<String> warnings = new ArrayList<>();

  /** Returns a file's blocks, with a bar between them. */
  private String read(String name, String content) {
    InputOptions options = new InputOptions(null, null, false, TextColumns.DEFAULT, warnings::add);
    try (Source source =
        options.source(name, new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8)))) {
      return Block.readAll(source).stream()
          .map(block -> block.text().strip())
          .collect(Collectors.joining("|"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "title",
        "script src='a.js'",
        "style",
        "iframe",
        "textarea",
        "noscript",
        "object",
        "select",
        "pre",
        "video",
        "template",
        "svg",
        "div hidden=''",
        "xmp",
        "noframes"
      })
  void selfClosedElementEndsAtOnce(String tag) {
    String page = "<html><head><%s/></head><body><p>One</p><%1$s /><p>Two</p></body></html>";
    assertThat(read("a.xhtml", page.formatted(tag))).isEqualTo("One|Two");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "10<sup>3</sup> m<sup>2</sup>~10³ m²",
        "10<sup>&minus;<b>12</b></sup> H<sub>2</sub>O~10⁻¹² H₂O",
        "2<sup>n</sup> x<sub>i+1</sub>~2^n x_i+1",
        "the 1<sup>st</sup> M<sup>me</sup>~the 1st Mme",
        "in 1990<sup><a href='#n'>[4]</a></sup> and 1991<sup>5</sup>~in 1990[4] and 1991⁵",
        "10<sup hidden>3</sup> 4<sup></sup>~10 4",
        "a <![CDATA[b < c]]>~a b < c"
      })
  void raisedAndLoweredTextStaysApart(String markup, String text) {
    assertThat(read("a.html", "<p>" + markup)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "Match [^0-9] or `[^a]` here.~Match [^0-9] or [^a] here.",
        "'Ice.[^a] Snow.[^2]\n\n[^a]: One.\n\n    Two.\n[^2]: Three.'~Ice. Snow.|One.|Two.|Three.",
        "'Add a <script> tag. Go.\n\nDone.'~Add a tag. Go.|Done.",
        "'- A <textarea>\n- B *<title>* C'~A|B C",
        "Open with <style> and close with </style> too.~Open with and close with too.",
        "A <div> or a <table> holds it.~A or a holds it.",
        "'Add a\n<script> tag.\n\n<pre> keeps spaces.\n\nDone.'~Add a tag.|keeps spaces.|Done.",
        "'A<script>f()</script> B\n\n<script>\nf()\n\ng()\n</script>\n\nC'~A B|C",
        "'<div><iframe src=a />A</div>\n\n10<sup>3</sup>'~A|10³"
      })
  void markdownKeepsItsProse(String markdown, String text) {
    assertThat(read("a.md", markdown)).isEqualTo(text);
    assertThat(warnings).isEmpty();
  }

  @Test
  void markdownThatAnOpenCommentHidesIsReported() {
    assertThat(read("a.md", "Shown.\n\n<!-- note\n\nHidden.")).isEqualTo("Shown.");
    assertThat(warnings).singleElement().asString().startsWith("a.md:3: <!-- has no -->");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {"[~]", "{\"a\":~}"})
  void jsonIsNestedUpToTheLimit(String open, String close) {
    String record = "{\"text\": \"Hi\"}\n{\"text\": \"Ho\", \"n\": %s1%s}";
    assertThat(read("a.jsonl", record.formatted(open.repeat(999), close.repeat(999))))
        .isEqualTo("Hi|Ho");
    assertThatThrownBy(
            () -> read("a.jsonl", record.formatted(open.repeat(1000), close.repeat(1000))))
        .hasMessage("a.jsonl:2: the JSON is nested deeper than the limit of 1000 levels");
  }
}
