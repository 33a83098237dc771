package org.yicun.internal.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.Brackets;
import org.yicun.internal.tree.ParsedTree;

/**
 * A sentence with as much annotation as it has so far, or a passage of text that is still to be
 * cut. It is immutable: each {@code with} method returns a shallow copy. Words are numbered from 1.
 */
public final class Sentence implements Cloneable {
  /** The most words that a parser takes in one sentence. */
  public static final int MAX_WORDS = 100_000;

  /** What a file format needs to write a sentence back as it was. Only that format looks inside. */
  public interface Carried {}

  private final String file;
  private final long line;
  private final List<SurfaceToken> tokens;
  private long @Nullable [] wordLines;
  private Header header = Header.NONE;
  private String language = "";
  private @Nullable Excerpt excerpt;
  private boolean isPassage;
  private List<Word> words;
  private boolean hasOwnTags;
  private @Nullable List<Word> modelWords;
  private Arcs arcs;
  private List<ParsedTree> parses = List.of();
  private @Nullable EnhancedGraph enhanced;
  private @Nullable Brackets tree;
  private List<String> misc = List.of();
  private @Nullable Carried carried;

  /** Creates a sentence without arcs, whose tokens hold its words in their order. */
  public Sentence(String file, long line, List<SurfaceToken> tokens, List<Word> words) {
    this.file = file;
    this.line = line;
    this.tokens = List.copyOf(tokens);
    this.words = List.copyOf(words);
    this.arcs = Arcs.none(words.size());
  }

  /** Returns a sentence in which each word is a token with a space after it. */
  public static Sentence of(String file, long line, List<Word> words) {
    List<SurfaceToken> tokens = new ArrayList<>(words.size());
    words.forEach(word -> SurfaceToken.append(tokens, word.form(), 1, true));
    return new Sentence(file, line, tokens, words);
  }

  /** Returns a passage of a text that is in memory. */
  public static Sentence passage(String place, Excerpt text) {
    return of(place, 0, List.of()).in(text, false).withHeader(Header.NONE.starting(false, true));
  }

  private Sentence copy() {
    try {
      return (Sentence) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Tells whether the sentence has a layer. */
  public boolean has(Layer layer) {
    return switch (layer) {
      case LANGUAGE -> !language.isEmpty();
      case TEXT -> excerpt != null;
      case BOUNDARIES -> !isPassage;
      case WORDS -> !words.isEmpty();
      case TAGS -> words.stream().anyMatch(word -> word.upos() != null || word.xpos() != null);
      case MODEL_TAGS -> modelWords != null;
      case ARCS -> arcs.count() > 0;
      case ENHANCED_ARCS -> enhanced != null;
      case PHRASES -> tree != null;
    };
  }

  /** Returns the name of its file or other place, for messages; empty if it has none. */
  public String file() {
    return file;
  }

  /** Returns the line on which it starts, or 0 if its place has no lines. */
  public long line() {
    return line;
  }

  /** Returns the line of a word. */
  public long line(int word) {
    return wordLines == null ? line : wordLines[word - 1];
  }

  /** Returns its IDs and comments. */
  public Header header() {
    return header;
  }

  /** Returns the sentence with other IDs and comments. */
  public Sentence withHeader(Header value) {
    Sentence copy = copy();
    copy.header = value;
    return copy;
  }

  /** Returns the code of its language, or empty if that is not known. */
  public String language() {
    return language;
  }

  /** Returns the sentence in a language. */
  public Sentence withLanguage(String value) {
    Sentence copy = copy();
    copy.language = value;
    return copy;
  }

  /** Returns its stretch of running text, which it must have. */
  public Excerpt excerpt() {
    return Objects.requireNonNull(excerpt, "the sentence has no running text");
  }

  /** Returns the sentence in some running text, which is the sentence alone or else a passage. */
  public Sentence in(Excerpt text, boolean hasBoundaries) {
    Sentence copy = copy();
    copy.excerpt = text;
    copy.isPassage = !hasBoundaries;
    return copy;
  }

  /** Returns the text that its tokens spell, with one space wherever there was white space. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      text.append(i > 0 && tokens.get(i - 1).spaceAfter() ? " " : "").append(tokens.get(i).form());
    }
    return text.toString();
  }

  /** Returns its tokens. */
  public List<SurfaceToken> tokens() {
    return tokens;
  }

  /** Returns a token for each word. Words that spell their token divide it, and others share it. */
  public List<SurfaceToken> wordTokens() {
    List<SurfaceToken> parts = new ArrayList<>(size());
    for (SurfaceToken token : tokens) {
      List<Word> own = words.subList(parts.size(), parts.size() + token.words());
      boolean spell =
          own.size() > 1
              && token.end() - token.begin() == token.form().length()
              && own.stream().map(Word::form).collect(Collectors.joining()).equals(token.form());
      int begin = token.begin();
      for (int i = 0; i < own.size(); i++) {
        String form = own.get(i).form();
        int end = spell ? begin + form.length() : token.end();
        parts.add(
            new SurfaceToken(
                begin, end, form, 1, i + 1 < own.size() ? !spell : token.spaceAfter()));
        begin = spell ? end : begin;
      }
    }
    return parts;
  }

  /** Returns the number of words. */
  public int size() {
    return words.size();
  }

  /** Returns its words, with the tags that the user gave or will see. */
  public List<Word> words() {
    return words;
  }

  /** Returns the sentence with other tags, lemmas or features on the same words. */
  public Sentence withWords(List<Word> value) {
    Sentence copy = copy();
    copy.words = List.copyOf(value);
    copy.modelWords = null;
    return copy;
  }

  /** Tells whether one of Yicun's taggers made its tags. */
  public boolean hasOwnTags() {
    return hasOwnTags;
  }

  /** Returns the sentence with its tags marked as Yicun's own, or as someone else's. */
  public Sentence withOwnTags(boolean value) {
    Sentence copy = copy();
    copy.hasOwnTags = value;
    return copy;
  }

  /** Returns its words with the tags of the next model, which it must have. */
  public List<Word> modelWords() {
    return Objects.requireNonNull(modelWords, "the tags have not been read for a model");
  }

  /** Returns the sentence with its words as a model reads them. */
  public Sentence withModelWords(List<Word> value) {
    Sentence copy = copy();
    copy.modelWords = List.copyOf(value);
    return copy;
  }

  /** Returns its basic tree, or as many arcs as it has. */
  public Arcs arcs() {
    return arcs;
  }

  /** Returns the sentence with other arcs, and without the parses of the old ones. */
  public Sentence withArcs(Arcs value) {
    Sentence copy = copy();
    copy.arcs = value;
    copy.parses = List.of();
    return copy;
  }

  /** Returns a parser's trees, the best first, if confidences or several trees were asked for. */
  public List<ParsedTree> parses() {
    return parses;
  }

  /** Returns the sentence with a parser's trees, and the arcs of the first. */
  public Sentence withParses(List<ParsedTree> value) {
    Sentence copy = copy();
    copy.parses = List.copyOf(value);
    copy.arcs = value.get(0).arcs();
    return copy;
  }

  /** Returns the parser's confidence in each word's arc, numbered from 1, or null. */
  public float @Nullable [] confidences() {
    return parses.isEmpty() ? null : parses.get(0).confidence();
  }

  /** Returns its enhanced dependencies, or null. */
  public @Nullable EnhancedGraph enhanced() {
    return enhanced;
  }

  /** Returns the sentence with other enhanced dependencies, and without a file's empty nodes. */
  public Sentence withEnhanced(EnhancedGraph value) {
    Sentence copy = copy();
    copy.enhanced = value;
    return copy;
  }

  /** Returns its constituency tree, or null. */
  public @Nullable Brackets tree() {
    return tree;
  }

  /** Returns the sentence with a constituency tree. */
  public Sentence withTree(Brackets value) {
    Sentence copy = copy();
    copy.tree = value;
    return copy;
  }

  /** Returns the constituency tree, and fails if the sentence came without one. */
  public Brackets requireTree() {
    if (tree == null) {
      throw error("expected a tree in brackets, such as (S (NP (NNS Birds)) (VP (VBP sing)))");
    }
    return tree;
  }

  /** Returns a word's further attributes, as in {@code Gloss=cat|Confidence=0.9}, or empty. */
  public String misc(int word) {
    return misc.isEmpty() ? "" : misc.get(word - 1);
  }

  /** Returns the value of one of those attributes, or null. */
  public @Nullable String misc(int word, String key) {
    return attribute(misc(word), key);
  }

  /** Returns the value of a key in attributes that are written so, or null. */
  public static @Nullable String attribute(String attributes, String key) {
    for (int at = 0, end; at < attributes.length(); at = end + 1) {
      end = attributes.indexOf('|', at);
      end = end < 0 ? attributes.length() : end;
      if (attributes.startsWith(key, at) && attributes.startsWith("=", at + key.length())) {
        return attributes.substring(at + key.length() + 1, end);
      }
    }
    return null;
  }

  /** Returns the sentence with the attributes of each word. */
  public Sentence withMisc(List<String> value) {
    Sentence copy = copy();
    copy.misc = List.copyOf(value);
    return copy;
  }

  /** Returns what its file had besides, or null. */
  public @Nullable Carried carried() {
    return carried;
  }

  /** Returns the sentence with what its file had besides, and with the line of each word. */
  public Sentence carrying(Carried value, long[] lines) {
    Sentence copy = copy();
    copy.carried = value;
    copy.wordLines = lines;
    return copy;
  }

  /** Returns a message that starts with the sentence's place. */
  public String message(String cause) {
    return message(line, cause);
  }

  private String message(long at, String cause) {
    return file.isEmpty() ? cause : file + (at > 0 ? ":" + at : "") + ": " + cause;
  }

  /** Returns an error that points at the start of the sentence. */
  public YicunException error(String cause) {
    return new YicunException(message(cause));
  }

  /** Returns an error that had no place yet, pointing at the start of the sentence. */
  public YicunException error(YicunException cause) {
    return new YicunException(message(String.valueOf(cause.getMessage())), cause);
  }

  /** Returns an error that points at a word. */
  public YicunException error(int word, String cause) {
    return new YicunException(message(line(word), cause));
  }
}
