package org.yicun.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.yicun.internal.sentence.Sentence;

/** One HTML file with its styles, its scripts and the cards of some sentences. */
public final class Page {
  /** The most sentences on a page. */
  public static final int MOST_SENTENCES = 5000;

  /** A page also ends with the sentence that brings it to so many words. */
  public static final int MOST_WORDS = 125_000;

  /** The page may load nothing at all. */
  private static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

  private final String title;
  private final List<String> cards = new ArrayList<>();
  private long words;

  /** Starts an empty page. */
  public Page(String title) {
    this.title = title;
  }

  /** Adds a sentence's card under its number in the input. */
  public void add(long number, Sentence sentence, Card card) {
    cards.add(card.toHtml(number, sentence));
    words += card.words().size();
  }

  /** Tells whether the page has reached a limit. */
  public boolean isFull() {
    return cards.size() >= MOST_SENTENCES || words >= MOST_WORDS;
  }

  /** Describes the limits, for a message. */
  public static String limits() {
    return Card.count(MOST_SENTENCES, "sentence") + " or " + Card.count(MOST_WORDS, "word");
  }

  /**
   * Writes the page, piece by piece.
   *
   * @param facts what the heading says besides the size, such as scores
   * @param notice what the reader must know about sentences that are missing, or empty
   */
  public void write(List<String> facts, String notice, Consumer<String> sink) {
    List<String> summary = new ArrayList<>();
    summary.add(Card.count(cards.size(), "sentence"));
    summary.add(Card.count(words, "word"));
    summary.addAll(facts);
    Markup out = new Markup().raw("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    out.open("meta", "charset", "utf-8");
    out.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    out.open("meta", "http-equiv", "Content-Security-Policy", "content", POLICY);
    out.element("title", title + " · Yicun").raw("\n");
    embed(out, "style", "colours.css", "tree.css", "page.css", "stepper.css");
    out.close("head").open("body").open("header", "id", "bar").open("div", "id", "title");
    out.element("h1", title).element("p", String.join(" · ", summary), "id", "summary");
    out.close("div").raw(Markup.resource("controls.html")).close("header");
    if (!notice.isEmpty()) {
      out.element("p", notice, "id", "notice", "role", "note");
    }
    sink.accept(out.raw(Markup.resource("parts.html")).open("main").toString());
    cards.forEach(sink);
    Markup end = new Markup().close("main");
    embed(end, "script", "figures.js", "words.js", "search.js", "stepper.js");
    sink.accept(end.close("body").close("html").raw("\n").toString());
  }

  private static void embed(Markup out, String element, String... resources) {
    for (String name : resources) {
      out.open(element).raw("\n" + Markup.resource(name)).close(element).raw("\n");
    }
  }
}
