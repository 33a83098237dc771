package org.yicun.internal.search;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.format.Json;
import org.yicun.internal.format.JsonLinesWriter;
import org.yicun.internal.search.Match.MatchedArc;
import org.yicun.internal.sentence.Sentence;

/** Writes each match as a JSON object on one line. */
public final class MatchJson {
  private final String start;
  private final List<String> words;

  /** Prepares the lines of one sentence. In XMI, its number takes the place of its line. */
  public MatchJson(Sentence sentence, String id) {
    this.words = JsonLinesWriter.words(sentence);
    this.start =
        "{\"file\": %s, \"line\": %s, \"doc\": %s, \"id\": %s, \"text\": %s"
            .formatted(
                quote(sentence.file().replaceFirst(":sentence$", "")),
                sentence.line(),
                quote(sentence.header().document()),
                quote(id),
                quote(sentence.text()));
  }

  /** Returns the line of a match in this sentence. */
  public String line(Match match) {
    StringJoiner nodes = new StringJoiner(", ", "{", "}");
    match
        .nodes()
        .forEach(
            (name, word) ->
                nodes.add(quote(name) + ": " + (word == 0 ? "{\"id\": 0}" : words.get(word - 1))));
    StringJoiner edges = new StringJoiner(", ", "[", "]");
    for (MatchedArc edge : match.arcs()) {
      edges.add(
          "{\"name\": %s, \"head\": %s, \"dependent\": %s, \"deprel\": %s, \"enhanced\": %s}"
              .formatted(
                  quote(edge.name().isEmpty() ? null : edge.name()),
                  edge.arc().head(),
                  edge.arc().dependent(),
                  quote(edge.arc().label()),
                  edge.isEnhanced()));
    }
    return start + ", \"nodes\": " + nodes + ", \"edges\": " + edges + "}\n";
  }

  private static StringBuilder quote(@Nullable String text) {
    return Json.quote(text, new StringBuilder());
  }
}
