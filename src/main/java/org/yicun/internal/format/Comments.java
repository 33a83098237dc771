package org.yicun.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.io.Spaces;
import org.yicun.internal.sentence.Header;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.ParsedTree;

/** Reads the IDs and the marks in a file's comments, and writes those of a sentence. */
public final class Comments implements SentenceReader {
  private static final String NEW_DOCUMENT = "newdoc";
  private static final String NEW_PARAGRAPH = "newpar";
  private static final String ID = "sent_id";
  private static final String TEXT = "text";
  private static final String LANGUAGE = "lang";
  private static final String RANK = "rank";

  private final SentenceReader source;
  private final Source input;
  private String document;

  /** Fills in the headers of a reader that only keeps the comments of an input. */
  Comments(SentenceReader source, Source input) {
    this.source = source;
    this.input = input;
    this.document = input.id();
  }

  @Override
  public @Nullable Sentence next() {
    Sentence sentence = source.next();
    if (sentence == null) {
      return null;
    }
    List<String> lines = sentence.header().comments();
    document = Objects.requireNonNullElse(value(lines, NEW_DOCUMENT + " id"), document);
    return sentence.withHeader(
        new Header(
            document,
            false,
            has(lines, NEW_DOCUMENT),
            has(lines, NEW_PARAGRAPH),
            value(lines, ID),
            lines));
  }

  @Override
  public void close() {
    input.close();
  }

  /** Returns a comment as it is, and a title as a comment. */
  static String line(String text) {
    return text.startsWith("#") ? text : "# " + text.strip();
  }

  /** Returns where a comment goes on after its first word, if that is the key, and else -1. */
  private static int after(String line, String key) {
    int begin = Spaces.skip(line, 1, line.length());
    int end = begin + key.length();
    return line.startsWith(key, begin)
            && (end == line.length() || !Character.isUnicodeIdentifierPart(line.charAt(end)))
        ? end
        : -1;
  }

  private static boolean has(List<String> lines, String key) {
    for (String line : lines) {
      if (after(line, key) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the value of the first comment of the form {@code # key = value}, or null. */
  private static @Nullable String value(List<String> lines, String key) {
    for (String line : lines) {
      int end = after(line, key);
      int equals = end < 0 ? -1 : Spaces.skip(line, end, line.length());
      if (line.startsWith("=", equals)) {
        return line.substring(equals + 1).strip().replace('\t', ' ');
      }
    }
    return null;
  }

  /** Returns the text that a sentence was cut from or that its comment states, or null. */
  public static @Nullable String text(Sentence sentence) {
    return sentence.has(Layer.TEXT)
        ? ConllWriter.cell(sentence.text())
        : value(sentence.header().comments(), TEXT);
  }

  /** Returns the language that a sentence's comment states, or empty. */
  public static String language(Sentence sentence) {
    return Objects.requireNonNullElse(value(sentence.header().comments(), LANGUAGE), "");
  }

  /** Returns a sentence with a comment that states its language, unless it has such a comment. */
  public static Sentence statingLanguage(Sentence sentence) {
    if (!language(sentence).isEmpty()) {
      return sentence;
    }
    List<String> lines = new ArrayList<>(sentence.header().comments());
    lines.add("# " + LANGUAGE + " = " + sentence.language());
    return sentence.withHeader(sentence.header().withComments(lines));
  }

  /** Tells whether a sentence is one of the trees after the first that {@link #ranked} gives. */
  public static boolean isLaterRank(Sentence sentence) {
    String rank = value(sentence.header().comments(), RANK);
    return rank != null && Cells.number(rank) > 1;
  }

  /**
   * Returns one sentence for each of a parser's trees, with a comment that gives its rank. Only the
   * first starts a document or a paragraph.
   */
  public static List<Sentence> ranked(Sentence sentence) {
    if (sentence.size() == 0) {
      return List.of(sentence);
    }
    List<ParsedTree> trees =
        sentence.parses().isEmpty()
            ? List.of(new ParsedTree(sentence.arcs(), null))
            : sentence.parses();
    Header header = sentence.header();
    List<String> lines = new ArrayList<>(header.comments());
    List<Sentence> ranked = new ArrayList<>();
    for (ParsedTree tree : trees) {
      lines.removeIf(line -> value(List.of(line), RANK) != null);
      lines.add("# " + RANK + " = " + (ranked.size() + 1));
      ranked.add(sentence.withHeader(header.withComments(lines)).withParses(List.of(tree)));
      header = header.starting(false, false);
      lines.removeIf(line -> after(line, NEW_DOCUMENT) >= 0 || after(line, NEW_PARAGRAPH) >= 0);
    }
    return ranked;
  }

  /** Appends a sentence's own comments, after those for what they do not say. */
  static void write(Sentence sentence, StringBuilder out) {
    Header header = sentence.header();
    List<String> lines = header.comments();
    if (header.startsDocument() && !has(lines, NEW_DOCUMENT)) {
      out.append("# newdoc id = ").append(SentenceIds.spell(header.document())).append('\n');
    }
    if (header.startsParagraph() && !has(lines, NEW_PARAGRAPH)) {
      out.append("# newpar\n");
    }
    if (header.id() != null && !has(lines, ID)) {
      out.append("# sent_id = ").append(header.id()).append('\n');
    }
    if (sentence.has(Layer.TEXT)) {
      out.append("# text = ").append(text(sentence)).append('\n');
    }
    lines.forEach(line -> out.append(line).append('\n'));
  }
}
