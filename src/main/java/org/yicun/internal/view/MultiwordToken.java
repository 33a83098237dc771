package org.yicun.internal.view;

import java.util.ArrayList;
import java.util.List;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;

/** A token of several words, by the numbers of its first and last. */
record MultiwordToken(int first, int last, String form) {
  static List<MultiwordToken> of(Sentence sentence) {
    List<MultiwordToken> tokens = new ArrayList<>();
    int done = 0;
    for (SurfaceToken token : sentence.tokens()) {
      if (token.words() > 1) {
        tokens.add(new MultiwordToken(done + 1, done + token.words(), token.form()));
      }
      done += token.words();
    }
    return tokens;
  }
}
