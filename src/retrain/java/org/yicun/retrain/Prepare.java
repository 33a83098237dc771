package org.yicun.retrain;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yicun.internal.feature.CharacterFolding;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.SentenceFiles;
import org.yicun.internal.sentence.Sentence;

/**
 * The steps of {@code models/retrain} that prepare data.
 *
 * <pre>
 * gold   OUT-FOLDER HELD-OUT TREEBANKS MODELS-FOLDER   the further treebanks, converted
 * text   OUT-FOLDER LANGUAGE PARTS FILE=SIZE...        raw text, in parts of the same mix
 * silver OUT-FILE HELD-OUT LANGUAGE PARSED...          the teacher's parses, filtered
 * </pre>
 */
public final class Prepare {
  /** Each of our own sentences stands for a construction that the treebanks lack. */
  private static final int OWN_REPEATS = 3;

  private static final int LONGEST_SILVER = 70;
  private static final int SAMPLE_LINES = 8;

  private Prepare() {}

  /** Runs one step. */
  public static void main(String[] arguments) throws IOException {
    Path out = Path.of(arguments[1]);
    List<String> rest = List.of(arguments).subList(4, arguments.length);
    switch (arguments[0]) {
      case "gold" -> {
        HeldOutSentences heldOut = new HeldOutSentences(Path.of(arguments[2]));
        english(out, heldOut, Path.of(arguments[3]), Path.of(rest.get(0)));
        chinese(out, heldOut, Path.of(arguments[3]), Path.of(rest.get(0)));
      }
      case "text" -> text(out, arguments[2].equals("zh"), Integer.parseInt(arguments[3]), rest);
      case "silver" ->
          silver(out, new HeldOutSentences(Path.of(arguments[2])), arguments[3].equals("en"), rest);
      default -> throw new IllegalArgumentException("unknown step " + arguments[0]);
    }
  }

  private static List<Tree> trees(Path file) {
    return SentenceFiles.read(List.of(file)).stream().map(Tree::of).toList();
  }

  private static void english(Path out, HeldOutSentences heldOut, Path treebanks, Path own)
      throws IOException {
    StringBuilder gum = new StringBuilder();
    for (Sentence sentence :
        SentenceFiles.read(List.of(treebanks.resolve("en_gum/train.conllu")))) {
      if (!heldOut.contains(Tree.of(sentence))) {
        Format.CONLLU.write(sentence, gum);
      }
    }
    Files.writeString(out.resolve("en-gum.conllu"), gum);
    List<Tree> spoken = trees(treebanks.resolve("en_eslspok/train.conllu"));
    spoken.forEach(tree -> tree.nodes().forEach(Prepare::toEwtConventions));
    write(out.resolve("en-more.conllu"), spoken, own.resolve("en/sentences.txt"), heldOut);
  }

  /** ESLSpok follows an older release of EWT. */
  private static void toEwtConventions(Tree.Node node) {
    node.label = node.label.replaceFirst(":(tmod|npmod)", ":unmarked").replace(":foreign", "");
    if (node.xpos.equals("WRB") && node.label.equals("mark")) {
      node.upos = "ADV";
      node.label = "advmod";
    }
  }

  private static void chinese(Path out, HeldOutSentences heldOut, Path treebanks, Path own)
      throws IOException {
    List<Tree> gsd = trees(treebanks.resolve("zh_gsdsimp/train.conllu"));
    CharacterFolding folding = CharacterFolding.learn(gsd.stream().map(Tree::text));
    GsdConventions conventions = new GsdConventions(gsd);
    List<Tree> converted = new ArrayList<>();
    for (String name : List.of("zh_hk", "zh_cfl")) {
      List<Tree> all = trees(treebanks.resolve(name + "/all.conllu"));
      all.forEach(tree -> tree.nodes().forEach(node -> node.form = folding.fold(node.form)));
      List<Tree> kept = all.stream().filter(conventions::convert).toList();
      System.err.println(name + ": kept " + kept.size() + " of " + all.size() + " sentences");
      converted.addAll(kept);
    }
    write(out.resolve("zh-more.conllu"), converted, own.resolve("zh/sentences.txt"), heldOut);
  }

  private static void write(Path file, List<Tree> trees, Path own, HeldOutSentences heldOut)
      throws IOException {
    Stream<Tree> repeated =
        Collections.nCopies(OWN_REPEATS, OwnSentences.read(own)).stream().flatMap(List::stream);
    Files.writeString(
        file,
        Stream.concat(trees.stream(), repeated)
            .filter(tree -> !heldOut.contains(tree))
            .map(Tree::toConllu)
            .collect(Collectors.joining()));
  }

  /** Also writes a few lines of each kind, so that a person can read the teacher's parses. */
  private static void text(Path out, boolean chinese, int parts, List<String> sources)
      throws IOException {
    List<String> lines = new ArrayList<>();
    List<String> sample = new ArrayList<>();
    for (String source : sources) {
      int equals = source.lastIndexOf('=');
      int size = Integer.parseInt(source.substring(equals + 1));
      List<String> drawn = SilverText.draw(Path.of(source.substring(0, equals)), size, chinese);
      lines.addAll(drawn);
      drawn.stream().filter(line -> line.length() < 120).limit(SAMPLE_LINES).forEach(sample::add);
    }
    Collections.shuffle(lines, new Random(1));
    Files.writeString(out.resolve("sample.txt"), String.join("\n\n", sample) + "\n");
    for (int part = 0; part < parts; part++) {
      List<String> own =
          lines.subList(part * lines.size() / parts, (part + 1) * lines.size() / parts);
      Files.writeString(out.resolve(part + 1 + ".txt"), String.join("\n\n", own) + "\n");
    }
  }

  private static void silver(
      Path file, HeldOutSentences heldOut, boolean english, List<String> parsed)
      throws IOException {
    Set<String> seen = new HashSet<>();
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (String part : parsed) {
        for (Tree tree : trees(Path.of(part))) {
          if (tree.nodes().size() > LONGEST_SILVER
              || heldOut.contains(tree)
              || !seen.add(tree.text())) {
            continue;
          }
          boolean isHeadline = english && Variants.couldBeHeadline(tree);
          if (!isHeadline) {
            Variants.asChat(tree, random);
          }
          out.write(tree.toConllu());
          if (isHeadline) {
            Variants.asHeadline(tree);
            out.write(heldOut.contains(tree) ? "" : tree.toConllu());
          }
        }
      }
    }
  }
}
