package org.yicun.fuzz;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.yicun.data.YicunException;
import org.yicun.internal.format.InputOptions;
import org.yicun.internal.search.Concordance;
import org.yicun.internal.search.Match;
import org.yicun.internal.search.MatchJson;
import org.yicun.internal.search.SearchRequest;
import org.yicun.internal.sentence.Sentence;

/** Reads bytes as a request, and searches a sentence with one that is well formed. */
public final class RequestTarget {
  private static final String ROWS =
      """
      1\tVai\tir\tVERB\t_\tMood=Ind\t0\troot\t0:root\tConfidence=0.9
      2-3\tao\t_\t_\t_\t_\t_\t_\t_\t_
      2\ta\ta\tADP\t_\t_\t4\tcase\t4:case\t_
      3\to\to\tDET\t_\tNumber=Sing\t4\tdet\t4:det\t_
      4\tmar\tmar\tNOUN\t_\tNumber=Sing\t1\tobl:arg\t1:obl:a\tSpaceAfter=No
      """;

  private static final Sentence SENTENCE =
      InputOptions.DETECT
          .open("input", new ByteArrayInputStream(ROWS.getBytes(StandardCharsets.UTF_8)))
          .readAll()
          .get(0);

  private RequestTarget() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    List<Match> matches;
    try {
      matches = SearchRequest.parse(new String(bytes, StandardCharsets.UTF_8)).find(SENTENCE);
    } catch (YicunException expected) {
      return;
    }
    for (Match match : matches.subList(0, Math.min(3, matches.size()))) {
      String lines =
          new Concordance(SENTENCE, "1", false).line(match)
              + new MatchJson(SENTENCE, "1").line(match);
      if (lines.lines().count() != 2) {
        throw new IllegalStateException("a match does not take one line");
      }
    }
  }
}
