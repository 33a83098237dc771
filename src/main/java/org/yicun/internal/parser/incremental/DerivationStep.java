package org.yicun.internal.parser.incremental;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Arc;
import org.yicun.internal.parser.transition.Configuration;
import org.yicun.internal.parser.transition.Move;
import org.yicun.internal.parser.transition.TransitionSystem;
import org.yicun.internal.parser.transition.TransitionSystems;

/**
 * A configuration and the move that is made in it. Words are numbered from 1, and 0 is "no word".
 *
 * @param move the move
 * @param arc the arc that the move builds, or null
 * @param depth the number of words on the stack
 * @param top the word on top of the stack; a move changes nothing below its new top
 * @param next the first word of the buffer
 * @param wordsRead how many words have left the input
 * @param focus the last word that the move is about
 * @param components the number of connected components in the graph over the stack
 */
public record DerivationStep(
    Move move,
    @Nullable Arc arc,
    int depth,
    int top,
    int next,
    int wordsRead,
    int focus,
    int components) {

  /** Returns the arc that a move is about to build, or null if it builds none. */
  static @Nullable Arc arcOf(
      TransitionSystem system, Configuration configuration, Move move, String label) {
    return move.buildsArc()
        ? new Arc(system.head(configuration, move), system.dependent(configuration, move), label)
        : null;
  }

  /** Returns the name that the move has in a system, such as {@code left-arc}. */
  public String action(TransitionSystem system) {
    String suffix = system.equals(TransitionSystems.ARC_STANDARD) ? "-reduce" : "-arc";
    return move.name().toLowerCase(Locale.ROOT) + (move.buildsArc() ? suffix : "");
  }
}
