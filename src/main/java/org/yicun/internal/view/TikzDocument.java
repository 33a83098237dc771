package org.yicun.internal.view;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.view.ArcLayer.Link;

/**
 * A LaTeX document that draws dependency trees with tikz-dependency, each on a page of its size.
 */
public final class TikzDocument {
  /** TeX has no length over 16,384 points, which a tree of this many pixels may reach. */
  private static final int WIDEST = 14_000;

  private static final double POINTS_IN_A_PIXEL = 0.6;

  /** In {@code deptext}, the usual escape of an ampersand starts the next word. */
  private static final Map<Character, String> SPECIAL =
      Map.ofEntries(
          Map.entry('&', "\\symbol{38}"),
          Map.entry('\\', "\\textbackslash{}"),
          Map.entry('^', "\\textasciicircum{}"),
          Map.entry('~', "\\textasciitilde{}"),
          Map.entry('<', "\\textless{}"),
          Map.entry('>', "\\textgreater{}"),
          Map.entry('|', "\\textbar{}"),
          Map.entry('"', "\\textquotedbl{}"),
          Map.entry('`', "\\textasciigrave{}"));

  private static final String ESCAPED = "#$%_{}";
  private static final String LIGATURES = "-',";

  /** The look of each class of arc. A later one overrides an earlier one. */
  private static final List<Map.Entry<String, String>> STYLES =
      List.of(
          Map.entry("coordination", "thick"),
          Map.entry("doubtful", "dotted"),
          Map.entry("misplaced", "dashed, red"),
          Map.entry("mislabelled", "red"),
          Map.entry("gold", "teal"),
          Map.entry("enhanced", "blue"));

  private final StringBuilder trees = new StringBuilder();

  /** Adds a sentence's tree, and fails if TikZ cannot draw it. */
  public void add(long number, Sentence sentence, Card card) {
    DependencyDiagram diagram = card.diagram();
    Picture picture = card.picture();
    if (card.kind() != Card.Kind.DEPENDENCY) {
      throw sentence.error("tikz-dependency draws no constituency tree; write .svg or .html");
    }
    if (diagram == null || picture == null || picture.width() > WIDEST) {
      throw sentence.error(
          "sentence %s is too wide for TeX; leave it out with --sentences".formatted(number));
    }
    trees.append("\n% Sentence ").append(number).append("\n\\begin{dependency}\n");
    trees.append("  \\begin{deptext}[column sep=1.2em]\n");
    row(diagram, word -> escape(diagram.words().get(word - 1).form()));
    row(diagram, word -> "\\scriptsize " + escape(diagram.subscript(word)));
    trees.append("  \\end{deptext}\n");
    List<MultiwordToken> tokens = MultiwordToken.of(sentence);
    arcs(new ArcLayer(sentence.size(), diagram.above()), false, 0);
    arcs(new ArcLayer(sentence.size(), diagram.below()), true, tokens.isEmpty() ? 0 : 10);
    for (MultiwordToken token : tokens) {
      trees.append(
          "  \\draw[gray] (\\wordref{2}{%s}.south west) -- node[below, inner sep=2pt, fill=white, text=black, font=\\scriptsize\\itshape] {%s} (\\wordref{2}{%s}.south east);\n"
              .formatted(token.first(), escape(token.form()), token.last()));
    }
    trees.append("\\end{dependency}\n");
  }

  /** Braces keep a square bracket at the start of a word from being read as an option. */
  private void row(DependencyDiagram diagram, IntFunction<String> cell) {
    trees.append(
        diagram
            .numbers()
            .mapToObj(word -> "{" + cell.apply(word) + "}")
            .collect(Collectors.joining(" \\& ", "    ", " \\\\\n")));
  }

  private void arcs(ArcLayer layer, boolean isBelow, int clearance) {
    for (Link link : layer.links()) {
      List<String> options = new ArrayList<>(isBelow ? List.of("edge below") : List.of());
      options.add(
          "edge height=" + (Math.round(layer.rise(link) * POINTS_IN_A_PIXEL) + clearance) + "pt");
      List<String> classes = List.of(link.classes().split(" "));
      STYLES.stream()
          .filter(style -> classes.contains(style.getKey()))
          .forEach(style -> options.add("edge style={" + style.getValue() + "}"));
      trees.append(link.head() == 0 ? "  \\deproot" : "  \\depedge").append(options);
      trees.append(link.head() == 0 ? "" : "{" + link.head() + "}");
      trees.append("{%s}{%s}\n".formatted(link.dependent(), escape(link.caption().toString())));
    }
  }

  /** Returns text that TeX sets as it is. */
  static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (SPECIAL.containsKey(character)) {
        out.append(SPECIAL.get(character));
      } else if (ESCAPED.indexOf(character) >= 0) {
        out.append('\\').append(character);
      } else if (LIGATURES.indexOf(character) >= 0 && i > 0 && text.charAt(i - 1) == character) {
        out.append("\\mbox{}").append(character);
      } else {
        out.append(Character.isISOControl(character) ? ' ' : character);
      }
    }
    return out.toString();
  }

  /** Tells whether the document has no tree. */
  public boolean isEmpty() {
    return trees.isEmpty();
  }

  /** Returns the whole file. */
  @Override
  public String toString() {
    return "\\documentclass[multi=dependency, border=4pt]{standalone}\n"
        + fonts()
        + "\\usepackage{tikz-dependency}\n\\begin{document}\n"
        + trees
        + "\n\\end{document}\n";
  }

  /** TeX's own fonts have little besides the Latin script. */
  private String fonts() {
    String text = trees.toString();
    String font =
        switch (Typesetting.language(text)) {
          case "zh" -> "Noto Serif CJK SC";
          case "ja" -> "Noto Serif CJK JP";
          default ->
              text.codePoints().anyMatch(c -> UnicodeScript.of(c) == UnicodeScript.HANGUL)
                  ? "Noto Serif CJK KR"
                  : text.codePoints().allMatch(TikzDocument::isInTexFonts) ? "" : "DejaVu Sans";
        };
    return font.isEmpty()
        ? "\\usepackage{iftex}\n\\ifPDFTeX\\usepackage[T1]{fontenc}\\fi\n"
        : "% Compile with xelatex or lualatex, and name any font that has these letters.\n"
            + "\\usepackage{fontspec}\n\\setmainfont{"
            + font
            + "}\n";
  }

  private static boolean isInTexFonts(int character) {
    return character < 0x17F || "ȘșȚț–—‘’‚“”„…€→".indexOf(character) >= 0;
  }
}
