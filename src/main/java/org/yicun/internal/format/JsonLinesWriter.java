package org.yicun.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.format.TextRanges.TextRange;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.internal.tree.Arcs;

/** Writes a sentence as a JSON object on one line. A field that few words have may be absent. */
public final class JsonLinesWriter {
  private final Sentence sentence;
  private final TextRanges ranges;
  private final StringBuilder out;

  private JsonLinesWriter(Sentence sentence, TextRanges ranges, StringBuilder out) {
    this.sentence = sentence;
    this.ranges = ranges;
    this.out = out;
  }

  /** Appends the line of a sentence, if it has words. */
  static void write(Sentence sentence, OutputPosition position, StringBuilder out) {
    if (sentence.size() > 0) {
      new JsonLinesWriter(sentence, TextRanges.of(sentence, position), out)
          .write(position.id(sentence));
    }
  }

  private void write(String id) {
    Json.quote(sentence.header().document(), out.append("{\"doc\": "));
    string("id", id);
    string("language", sentence.language().isEmpty() ? null : sentence.language());
    string("text", ranges.text());
    range(ranges.whole());
    field("words").append('[');
    words(word -> out.append(word < sentence.size() ? ", " : "]"));
    if (sentence.tokens().size() < sentence.size()) {
      multiwordTokens();
    }
    if (sentence.tree() != null) {
      string("tree", BracketWriter.write(sentence.words(), sentence.requireTree()));
    }
    out.append("}\n");
  }

  /** Returns the object of each word of a sentence that stands alone. */
  public static List<String> words(Sentence sentence) {
    StringBuilder out = new StringBuilder();
    List<String> objects = new ArrayList<>();
    new JsonLinesWriter(sentence, TextRanges.of(sentence, OutputPosition.FIRST), out)
        .words(
            id -> {
              objects.add(out.toString());
              out.setLength(0);
            });
    return objects;
  }

  /** Writes the object of each word, and passes the word's number on after it. */
  private void words(IntConsumer afterEach) {
    List<String> deps = DepsColumn.of(sentence);
    List<String> misc = MiscColumn.ofWords(sentence);
    float[] confidences = sentence.confidences();
    Arcs arcs = sentence.arcs();
    for (int id = 1; id <= sentence.size(); id++) {
      Word word = sentence.words().get(id - 1);
      out.append("{\"id\": ").append(id);
      string("form", word.form());
      string("lemma", word.lemma());
      string("upos", word.upos());
      string("xpos", word.xpos());
      attributes("feats", word.features());
      boolean hasHead = arcs.head(id) != Arcs.NO_HEAD;
      field("head").append(hasHead ? Integer.toString(arcs.head(id)) : "null");
      string("deprel", arcs.label(id).isEmpty() ? null : arcs.label(id));
      range(ranges.words().get(id - 1));
      if (confidences != null) {
        field("confidence").append(Confidences.format(confidences[id]));
      }
      if (deps != null) {
        enhancedArcs(deps.get(id - 1));
      }
      if (!misc.get(id - 1).isEmpty()) {
        attributes("misc", misc.get(id - 1));
      }
      out.append('}');
      afterEach.accept(id);
    }
  }

  private void multiwordTokens() {
    field("multiword_tokens").append('[');
    String separator = "";
    for (int i = 0, before = 0; i < sentence.tokens().size(); i++) {
      SurfaceToken token = sentence.tokens().get(i);
      if (token.words() > 1) {
        out.append(separator).append("{\"first\": ").append(before + 1);
        field("last").append(before + token.words());
        string("form", token.form());
        range(ranges.tokens().get(i));
        out.append('}');
        separator = ", ";
      }
      before += token.words();
    }
    out.append(']');
  }

  /** The ID of an empty node is a string, since 8.1 and 8.10 are two nodes. */
  private void enhancedArcs(String cell) {
    field("deps").append('[');
    String[] items = cell.equals(Columns.BLANK) ? new String[0] : cell.split("\\|");
    for (int i = 0; i < items.length; i++) {
      String[] arc = items[i].split(":", 2);
      out.append(i > 0 ? ", " : "").append("{\"head\": ");
      if (Cells.number(arc[0]) < 0) {
        Json.quote(arc[0], out);
      } else {
        out.append(Cells.number(arc[0]));
      }
      string("deprel", arc.length > 1 ? arc[1] : null);
      out.append('}');
    }
    out.append(']');
  }

  /** Writes {@code A=1|B} as an object, in which an item without a value has the empty string. */
  private void attributes(String name, @Nullable String list) {
    field(name).append('{');
    String[] items = list == null || list.isEmpty() ? new String[0] : list.split("\\|");
    for (int i = 0; i < items.length; i++) {
      String[] pair = items[i].split("=", 2);
      Json.quote(pair[0], out.append(i > 0 ? ", " : "")).append(": ");
      Json.quote(pair.length > 1 ? pair[1] : "", out);
    }
    out.append('}');
  }

  private void range(TextRange range) {
    field("start").append(range.start());
    field("end").append(range.end());
  }

  private void string(String name, @Nullable String value) {
    Json.quote(value, field(name));
  }

  private StringBuilder field(String name) {
    return out.append(", \"").append(name).append("\": ");
  }
}
