package org.yicun.retrain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.yicun.internal.io.Failures;
import org.yicun.retrain.Tree.Node;

/** Reads a language's {@code sentences.txt}, whose format {@code models/README.md} gives. */
final class OwnSentences {
  private OwnSentences() {}

  static List<Tree> read(Path file) throws IOException {
    List<Tree> trees = new ArrayList<>();
    List<String> lines = Files.readAllLines(file);
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isBlank() && !lines.get(i).startsWith("#")) {
        try {
          trees.add(parse(lines.get(i)));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
          throw Failures.at(file.toString(), i + 1, "not a tree: " + e.getMessage());
        }
      }
    }
    return trees;
  }

  static Tree parse(String line) {
    List<String[]> words = Stream.of(line.split(" ")).map(word -> word.split("/")).toList();
    boolean hasXpos = words.stream().anyMatch(fields -> fields.length == 5);
    List<Node> nodes = words.stream().map(fields -> node(fields, hasXpos)).toList();
    List<Node> roots = nodes.stream().filter(node -> node.label.equals("root")).toList();
    if (roots.size() != 1) {
      throw new IllegalArgumentException("it has " + roots.size() + " roots");
    }
    for (int i = 0; i < words.size(); i++) {
      String[] fields = words.get(i);
      nodes.get(i).spaceAfter = line.codePoints().noneMatch(Character::isIdeographic);
      if (fields.length == 1) {
        nodes.get(i).head = roots.get(0);
      } else {
        int head = Integer.parseInt(fields[Math.max(1, fields.length - 2)]);
        nodes.get(i).head = head == 0 ? null : nodes.get(head - 1);
      }
    }
    return new Tree(new ArrayList<>(nodes));
  }

  private static Node node(String[] fields, boolean hasXpos) {
    boolean isMark = fields.length <= 2 && fields[0].matches("[\\p{P}～]+");
    if (!isMark && fields.length != (hasXpos ? 5 : 4)) {
      throw new IllegalArgumentException(fields[0] + " has " + fields.length + " fields");
    }
    Node node =
        isMark
            ? new Node(fields[0], "PUNCT", "punct", null)
            : new Node(fields[0], fields[1], fields[fields.length - 1], null);
    if (hasXpos) {
      node.xpos = isMark ? fields[0].replaceAll("[?!]", ".") : fields[2];
    }
    return node;
  }
}
