package org.yicun.internal.enhance;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Locations;

/**
 * A logistic regression over proposed arcs. A feature's weight is the sum of one that all languages
 * share and of the language's own, from {@code org/yicun/languages/enhanced-CODE.tsv}. Each line of
 * those files is a feature, a tab and a weight.
 */
final class ArcWeights implements Judge {
  private final Map<String, Float> weights = new HashMap<>();

  ArcWeights(String code) {
    add("org/yicun/internal/enhance/weights.tsv");
    add("org/yicun/languages/enhanced-" + code + ".tsv");
  }

  private void add(String resource) {
    URL file = Locations.findResource(resource);
    if (file == null) {
      return;
    }
    List<String> lines;
    try (InputStream in = Locations.open(file)) {
      lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException e) {
      throw Failures.reading(file, e);
    }
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      int tab = line.lastIndexOf('\t');
      if (!line.isBlank() && !line.startsWith("#")) {
        try {
          float weight = Float.parseFloat(line.substring(tab + 1));
          weights.merge(line.substring(0, Math.max(0, tab)), weight, Float::sum);
        } catch (NumberFormatException e) {
          throw Failures.at(resource, i + 1, "expected a feature, a tab and a weight");
        }
      }
    }
  }

  @Override
  public boolean accepts(Proposal proposal) {
    return sum(proposal.features()) + sum(proposal.ownFeatures()) > 0;
  }

  private float sum(List<String> features) {
    float sum = 0;
    for (String feature : features) {
      sum += weights.getOrDefault(feature, 0f);
    }
    return sum;
  }
}
