package org.yicun.internal.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.format.Comments;
import org.yicun.internal.format.SentenceIds;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Spaces;
import org.yicun.internal.language.Detector;
import org.yicun.internal.language.Evidence;
import org.yicun.internal.language.Language;
import org.yicun.internal.language.LanguageCheck;
import org.yicun.internal.sentence.Excerpt;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;

/**
 * Gives the sentences or passages of one input the language of their document, and passes them on
 * in their order. It holds them back until it has seen enough of the document, and of the documents
 * after one that is too short to tell. A document in a language that is not installed is an error,
 * but a record of a table is left out, with a warning.
 */
public final class DocumentLanguages {
  /** The characters at the start of a document that decide its language. */
  private static final int SAMPLE = 20_000;

  private static final int MOST_WAITING = 50;

  /** A text of so few words takes a neighbour's language even if they all belong to another. */
  private static final int FEW_WORDS = 3;

  /** The nats in favour of a neighbour's language, over the number of words. */
  private static final double PULL = 10;

  /** A run of documents in one language adds the logarithm of its length, up to this. */
  private static final double MOST_FOR_RUN = 4;

  /** A sentence or a passage, and its evidence unless the input states the language. */
  private record Block(Sentence sentence, @Nullable Evidence evidence) {}

  private static final class Part {
    final List<Block> held = new ArrayList<>();
    final boolean isStated;
    Evidence evidence = Detector.bundled().read("");
    int characters;

    /** Empty until it is stated or chosen. */
    String language;

    boolean isPassedOn;

    Part(String stated) {
      this.language = stated;
      this.isStated = !stated.isEmpty();
    }

    /** Returns its language if there is no doubt of it, and else empty. */
    String certain() {
      return isStated ? language : evidence.candidates().size() == 1 ? evidence.best() : "";
    }
  }

  /** The records in one language that were left out, and the first of them. */
  private record LeftOut(Sentence first, long count) {}

  private final Consumer<Sentence> sink;
  private final Consumer<String> warnings;
  private final Deque<Part> waiting = new ArrayDeque<>();
  private final Map<String, String> codes = new HashMap<>();
  private final Map<String, Boolean> installed = new HashMap<>();
  private final Map<String, LeftOut> leftOut = new LinkedHashMap<>();
  private final Set<List<String>> warned = new HashSet<>();
  private @Nullable Part current;
  private boolean hasPassedOn;

  /** The language of the last document that left no doubt, and how many in a row had it. */
  private String previous = "";

  private long run;

  /** Prepares for an input. */
  public DocumentLanguages(Consumer<Sentence> sink, Consumer<String> warnings) {
    this.sink = sink;
    this.warnings = warnings;
  }

  /** Takes the input's next sentence or passage. A blank passage is dropped. */
  public void add(Sentence sentence) {
    Excerpt text = text(sentence);
    if (sentence.has(Layer.TEXT)
        && sentence.size() == 0
        && Spaces.skip(text.text(), text.begin(), text.end()) == text.end()) {
      return;
    }
    String named = sentence.has(Layer.LANGUAGE) ? sentence.language() : Comments.language(sentence);
    String stated = codes.computeIfAbsent(named, name -> Language.of(name).code());
    Part part = current;
    if (part == null
        || sentence.header().startsDocument()
        || (!stated.isEmpty() && !stated.equals(part.language))) {
      part = new Part(stated);
      current = part;
      waiting.add(part);
    }
    Evidence evidence =
        part.isStated ? null : Detector.bundled().read(text.text(), text.begin(), text.end());
    if (part.isPassedOn) {
      pass(part, new Block(sentence, evidence), false);
      return;
    }
    part.held.add(new Block(sentence, evidence));
    part.evidence = evidence == null ? part.evidence : part.evidence.plus(evidence);
    part.characters += text.end() - text.begin();
    release(part.characters >= SAMPLE || part.held.size() >= SAMPLE);
  }

  /** Passes on all that it holds, as when the input pauses. */
  public void flush() {
    release(true);
    leftOut.forEach((language, records) -> warnings.accept(describe(language, records)));
    leftOut.clear();
  }

  /** Does the same at the end of the input, and fails if every record was left out. */
  public void end() {
    release(true);
    if (!hasPassedOn && !leftOut.isEmpty()) {
      Map.Entry<String, LeftOut> first = leftOut.entrySet().iterator().next();
      throw place(first.getValue().first).error(refusal(first.getKey()));
    }
    flush();
  }

  /** The last part may still grow, so it waits unless all must go. */
  private void release(boolean all) {
    while (waiting.size() > (all ? 0 : 1)) {
      Part part = waiting.element();
      String certain = part.certain();
      boolean isSettled =
          part.isStated
              || part.evidence.best().equals(previous)
              || (!certain.isEmpty() && part.evidence.words() > FEW_WORDS);
      String next = isSettled ? "" : nextCertain(all);
      if (!isSettled && next.isEmpty() && !all && waiting.size() < MOST_WAITING) {
        return;
      }
      waiting.remove();
      if (!part.isStated && part.characters > 0) {
        part.language = choose(part, next);
      }
      if (!certain.isEmpty() && certain.equals(part.language)) {
        run = certain.equals(previous) ? run + 1 : 1;
        previous = certain;
      }
      for (int i = 0; i < part.held.size(); i++) {
        pass(part, part.held.get(i), i == 0);
      }
      part.held.clear();
      part.isPassedOn = true;
    }
    // What is only comments has no language to hand down.
    current = current != null && current.isPassedOn && current.language.isEmpty() ? null : current;
  }

  private String nextCertain(boolean withLast) {
    return waiting.stream()
        .limit(waiting.size() - (withLast ? 0 : 1))
        .skip(1)
        .map(Part::certain)
        .filter(code -> !code.isEmpty())
        .findFirst()
        .orElse("");
  }

  private String choose(Part part, String next) {
    Evidence evidence = part.evidence;
    double pull = 1 + PULL / Math.max(1, evidence.words());
    double before =
        pull + Math.min(MOST_FOR_RUN, Math.log((double) run)) - evidence.behind(previous);
    double after = pull - evidence.behind(next);
    if (before > 0 || after > 0) {
      return before >= after ? previous : next;
    }
    String best = evidence.best();
    Optional<String> near = evidence.candidates().stream().filter(this::isInstalled).findFirst();
    if (near.isPresent() && !near.get().equals(best) && !evidence.isList()) {
      warn(part.held.get(0).sentence, "may be in " + LanguageCheck.name(best), near.get());
    }
    return near.orElse(best);
  }

  private boolean isInstalled(String language) {
    return installed.computeIfAbsent(language, Models::isInstalled);
  }

  private void pass(Part part, Block block, boolean isFirst) {
    String language = part.language;
    Sentence sentence = block.sentence.withLanguage(language);
    if (!language.isEmpty() && !part.isStated && !isInstalled(language)) {
      if (!sentence.header().isRecord()) {
        throw place(sentence).error(refusal(language));
      }
      if (isFirst) {
        leftOut.merge(
            language, new LeftOut(sentence, 1), (a, b) -> new LeftOut(a.first, a.count + 1));
      }
      return;
    }
    Evidence evidence = block.evidence;
    if (evidence != null && evidence.contradicts(language)) {
      warn(sentence, "looks like " + LanguageCheck.name(evidence.best()), language);
    } else if (evidence != null && evidence.fitsPoorly(language)) {
      warn(sentence, "has many foreign words", language);
    }
    hasPassedOn = true;
    sink.accept(isFirst && sentence.size() > 0 ? Comments.statingLanguage(sentence) : sentence);
  }

  /** Only the first of each kind is named, since a large input may have thousands. */
  private void warn(Sentence sentence, String sign, String language) {
    if (warned.add(List.of(sign, language))) {
      Excerpt text = text(sentence);
      String start =
          text.text().substring(text.begin(), text.end()).strip().replaceAll("\\s+", " ");
      warnings.accept(
          place(sentence)
              .message(
                  "%s %s, but is parsed as %s%s"
                      .formatted(
                          Failures.quote(start),
                          sign,
                          LanguageCheck.name(language),
                          LanguageCheck.ADVICE)));
    }
  }

  private static Excerpt text(Sentence sentence) {
    return sentence.has(Layer.TEXT) ? sentence.excerpt() : Excerpt.of(sentence.text());
  }

  /** Returns where a passage begins, after the blank lines that it has before it. */
  private static Sentence place(Sentence passage) {
    Excerpt text = text(passage);
    long blank =
        text.at(Spaces.skip(text.text(), text.begin(), text.end()), text.end()).linesAfter(text);
    return Sentence.of(passage.file(), passage.line() == 0 ? 0 : passage.line() + blank, List.of());
  }

  private static String describe(String language, LeftOut records) {
    return place(records.first)
        .message(
            "left out the record %s%s in %s%s"
                .formatted(
                    SentenceIds.spell(records.first.header().document()),
                    records.count == 1 ? "" : " and " + (records.count - 1) + " more",
                    lacking(language),
                    LanguageCheck.ADVICE));
  }

  private static String refusal(String language) {
    String advice =
        Language.of(language).described()
            ? "add the dependency org.yicun:yicun with the classifier 'models-" + language + "'"
            : "'yicun languages' lists the installed ones";
    return "the text seems to be in %s; %s, or name a --language to parse it as that"
        .formatted(lacking(language), advice);
  }

  private static String lacking(String language) {
    return LanguageCheck.name(language)
        + (language.equals(Detector.UNKNOWN) ? "" : " (" + language + "), which is not installed");
  }
}
