package org.yicun.internal.cli;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.yicun.internal.format.Format;
import org.yicun.internal.parser.transition.TransitionSystems;
import org.yicun.internal.search.Concordance;
import org.yicun.internal.search.FrequencyTable;
import org.yicun.internal.search.Match;
import org.yicun.internal.search.MatchJson;
import org.yicun.internal.search.MatchKey;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.view.CardMaker;
import org.yicun.internal.view.Page;

/** Turns the matches of a search into the output's text. */
@FunctionalInterface
interface SearchReport {
  /** The values of {@code --format}. */
  enum Kind {
    CONCORDANCE,
    CONLLU,
    JSONL,
    TREE,
    HTML;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Takes the matches in a sentence, of which there are some.
   *
   * @param id the sentence's ID, or else its number in its file
   */
  void add(Sentence sentence, String id, List<Match> matches);

  /** Writes what could not be written before the end, given a line that sums the search up. */
  default void finish(String summary) {}

  static SearchReport concordance(boolean isColoured, Consumer<String> out) {
    return (sentence, id, matches) -> {
      Concordance lines = new Concordance(sentence, id, isColoured);
      matches.forEach(match -> out.accept(lines.line(match)));
    };
  }

  static SearchReport jsonLines(Consumer<String> out) {
    return (sentence, id, matches) -> {
      MatchJson lines = new MatchJson(sentence, id);
      matches.forEach(match -> out.accept(lines.line(match)));
    };
  }

  static SearchReport conllu(Consumer<String> out) {
    return (sentence, id, matches) -> out.accept(Format.CONLLU.toText(sentence));
  }

  static SearchReport trees(Consumer<String> out) {
    return (sentence, id, matches) -> out.accept(Format.TREE.toText(placed(sentence, id)));
  }

  static SearchReport table(List<MatchKey> keys, boolean aligned, Consumer<String> out) {
    FrequencyTable table = new FrequencyTable(keys);
    return new SearchReport() {
      @Override
      public void add(Sentence sentence, String id, List<Match> matches) {
        matches.forEach(table::add);
      }

      @Override
      public void finish(String summary) {
        table.write(aligned, out);
      }
    };
  }

  static SearchReport page(String request, Consumer<String> warnings, Consumer<String> out) {
    Page page = new Page(request.length() > 200 ? request.substring(0, 200) + "…" : request);
    CardMaker maker = new CardMaker(TransitionSystems.ARC_EAGER, null, null);
    return new SearchReport() {
      private long shown;
      private String notice = "";

      @Override
      public void add(Sentence sentence, String id, List<Match> matches) {
        if (!page.isFull()) {
          page.add(++shown, placed(sentence, id), maker.card(matches));
        } else if (notice.isEmpty()) {
          notice =
              "A page holds %s, so this one shows only the first %s sentences that match. For all, use --format conllu"
                  .formatted(Page.limits(), shown);
        }
      }

      @Override
      public void finish(String summary) {
        page.write(List.of(summary), notice, out);
        if (!notice.isEmpty()) {
          warnings.accept(notice);
        }
      }
    };
  }

  /** Returns a sentence whose ID starts with the name of its file, without folders. */
  private static Sentence placed(Sentence sentence, String id) {
    String file = sentence.file().replaceFirst(".*[/\\\\]", "");
    return sentence.withHeader(sentence.header().withId(file + ": " + id));
  }
}
