package org.yicun.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yicun.data.YicunException;
import org.yicun.internal.format.extract.TextColumns;

/** A table's separator and header are judged by its whole start, or the user is asked. */
class TableProbeTest {
  private static List<String> texts(String name, String table, TextColumns columns) {
    InputOptions options = new InputOptions(null, null, false, columns, warning -> {});
    try (Source source =
        options.source(name, new ByteArrayInputStream(table.getBytes(StandardCharsets.UTF_8)))) {
      return Block.readAll(source).stream().map(block -> block.text().strip()).toList();
    }
  }

  private static String read(String table, TextColumns columns) {
    return String.join("/", texts("a.csv", table, columns));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "2~'1,She left.\n2,He came.\n3,Fine'~She left./He came./Fine",
        "2~'2,Good\n3,Bad'~Good/Bad",
        "2~'a,Good,pos\nb,Bad,neg'~Good/Bad",
        "2~'Ann,Very good\nBernd,Not good'~Very good/Not good",
        "2~'id,review\n1,Good\n2,Bad'~Good/Bad",
        "2~'Reviews\nid,What did you think?\n1,Good'~Good",
        "3~',0,1\n0,a,Good\n1,b,Bad'~Good/Bad",
        "2~'1,It is\tgood.\n2,Bad.\n3,Fine.'~It is\tgood./Bad./Fine.",
        "2~'Review,,Shop\nid,body,n\n1,Good.,3'~Good.",
        "2024~'id,2023,2024\n1,Good,Bad'~Bad",
        "2~'a;\"Yes, we do.\"\nb;\"No, we do not.\"'~Yes, we do./No, we do not.",
        "2~'a;Yes, sadly, so.\nb;No, gladly, not.'~Yes, sadly, so./No, gladly, not.",
        "2~'a,Rain; wind.\nb,Sun; heat.'~Rain; wind./Sun; heat.",
        "2~'1,5;Good.\n2,5;Bad.'~Good./Bad.",
        "2~'1, Good.\n2, Bad.'~Good./Bad.",
        "1~'Yes, we do.\nFine.\nGood.'~Yes, we do./Fine./Good.",
        "1~'Good.,\nBad.,3'~Good./Bad.",
        "notes~'Notes,,\nid,notes,n\n1,Good,3'~Good",
        "notes~'Notes\nid;notes\na;Good'~Good",
        "~'Survey, May 2024\nid,text\na,Good'~Good",
        "~'Source,Survey\n\nid,text\na,Good'~Good",
        "~'Source,Survey\nid,text\n1,Good'~Good",
        "~'Prices\ntext,2023,2024\nGood,1,2\nBad,3,4'~Good/Bad",
        "~'id,\"Rating\n(1-5)\",text\n1,5,Good'~Good",
        "my text~'id,\"My\ntext\"\n1,Good'~Good",
        "~'text;Price, EUR, net\nGood;1,5\nBad;2,5'~Good/Bad",
        "~'id,text\u00A0\n1,Good'~Good",
        "~'text\nYes, we do\nNo, never'~Yes, we do/No, never",
        "~'text\n是的,很好\n很差'~是的,很好/很差",
        "~'text,\nGood,\nBad'~Good/Bad",
        "~'id,text\n1,Good\nid,text\n2,Bad'~Good/Bad",
        "~'id,text\n1,text\n2,Bad'~text/Bad",
        "~'sep=:\nid:text\n1:Good, yes'~Good, yes"
      })
  void wholeSampleDecides(String column, String table, String texts) {
    assertThat(read(table, new TextColumns(column, null))).isEqualTo(texts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "~'id,type,body\n1,text,Good.\n2,image,Bad.'~:1: there is no column 'text'",
        "~'id,type,body\na,text,Good\nb,image,Bad'~:1: there is no column 'text'",
        "~'user,type,body\nAnn,text,Good\nBernd,image,Bad'~:1: there is no column 'text'",
        "~',type,body\nAnn,text,It is good.'~:1: there is no column 'text'",
        "notes~'Notes,,\nid,body,n\n1,Good,3'~:2: there is no column 'notes'",
        "notes~'Notes\nid,body\nAnn,Good'~:2: there is no column 'notes'",
        "~'text,id,text\nGood,1,Bad'~:1: columns 1 and 3 are both called",
        "~'id,text,n\n1,It was\nbroken.,4'~:2: expected 3 columns, found 2",
        "~'text,n\nGood,1\nIt was\nbroken.,4'~:3: expected 2 columns, found 1",
        "1~'It was\nbroken.,4\nGood.,3\nBad.,2'~:1: the row may be a header or a record",
        "2~'1;Yes, good.\n2;No, it\nwas, sadly, bad.'~:3: expected 2 columns, found 1",
        "2~'user,review\nAnn,It is good.'~:1: the row may be a header or a record; add --header",
        "2~'a,b;c.\nd,e;f.'~:1: the rows may be cut at ',' or at ';'; name the separator",
        "1~'Yes, we do.\nNo, never.'~:1: the rows may be cut at ',' or not at all",
        "3~'1,Good.\n2,Bad.'~:1: there is no column '3'"
      })
  void doubtOrDamageIsRefusedWithItsCause(String column, String table, String message) {
    assertThatThrownBy(() -> read(table, new TextColumns(column, null)))
        .hasMessageStartingWith("a.csv" + message);
  }

  @Test
  void userSettlesADoubt() {
    String table = "user,review\nAnn,It is good.";
    assertThat(read(table, new TextColumns("2", null, null, true))).isEqualTo("It is good.");
    assertThat(read(table, new TextColumns("2", "user"))).isEqualTo("It is good.");
    assertThat(read(table, new TextColumns("2", null, null, false)))
        .isEqualTo("review/It is good.");
    assertThat(read("a,b;c.\nd,e;f.", new TextColumns("2", null, ';', null))).isEqualTo("c./f.");
    assertThat(read("Yes, so.\nNo, never.", new TextColumns("1", null, '\t', null)))
        .isEqualTo("Yes, so./No, never.");
    assertThat(texts("a", "id#text\n1#Good", new TextColumns(null, null, '#', null)))
        .containsExactly("Good");
    assertThatThrownBy(() -> read(table, new TextColumns("review", null, null, false)))
        .hasMessageContaining("no header, so --text-column takes a number from 1 to 2");
  }

  /** Whatever is in the cells, a table that a spreadsheet wrote gives its texts or an error. */
  @Property(tries = 1500, seed = "1")
  void writtenTableIsNeverMisread(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> pieces = List.of("text", "2", "it, too", "a; b", "\"no\"", "1,5", "x|y", "a\nb");
    char separator = ",;\t|".charAt(random.nextInt(4));
    boolean hasHeader = random.nextBoolean();
    List<List<String>> rows = new ArrayList<>();
    if (hasHeader && random.nextBoolean()) {
      rows.add(random.nextBoolean() ? List.of("Text") : List.of("Text", "", ""));
    }
    if (hasHeader) {
      rows.add(List.of("id", "text", random.nextBoolean() ? "Price, net" : "Two\nlines"));
    }
    List<String> expected = new ArrayList<>();
    for (int id = 1 + random.nextInt(4); id > 0; id--) {
      expected.add("Say " + pieces.get(random.nextInt(pieces.size())) + " now.");
      rows.add(List.of("" + id, expected.get(expected.size() - 1), pieces.get(random.nextInt(8))));
    }
    String table =
        rows.stream()
            .map(row -> row.stream().map(cell -> quoted(cell, separator)))
            .map(row -> row.collect(Collectors.joining("" + separator, "", "\r\n")))
            .collect(Collectors.joining());
    boolean byName = hasHeader && random.nextBoolean();
    try {
      assertThat(texts("a.csv", table, new TextColumns(byName ? null : "2", null)))
          .as(table)
          .isEqualTo(expected);
    } catch (YicunException e) {
      assertThat(byName).as(table + e).isFalse();
      assertThat(e).as(table).hasMessageContaining(" may be ");
    }
  }

  private static String quoted(String cell, char separator) {
    return cell.chars().anyMatch(c -> c == separator || c == '"' || c == '\n')
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }
}
