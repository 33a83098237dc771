package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.yicun.internal.model.Model;

/** Records in a CAS which labels a component can write. */
public final class CasTagsets {
  private CasTagsets() {}

  /** Describes a layer's labels, in place of the description of an earlier run of the component. */
  public static void record(
      JCas cas,
      Class<? extends Annotation> layer,
      String component,
      Model model,
      List<String> labels) {
    for (TagsetDescription earlier : cas.select(TagsetDescription.class).asList()) {
      if (layer.getName().equals(earlier.getLayer())
          && component.equals(earlier.getComponentName())) {
        earlier.removeFromIndexes();
      }
    }
    FSArray<TagDescription> tags = new FSArray<>(cas, labels.size());
    for (int i = 0; i < labels.size(); i++) {
      TagDescription tag = new TagDescription(cas);
      tag.setName(labels.get(i));
      tags.set(i, tag);
    }
    TagsetDescription description = new TagsetDescription(cas);
    description.setLayer(layer.getName());
    description.setName(tagsetName(labels));
    description.setTags(tags);
    description.setComponentName(component);
    description.setModelLanguage(model.manifest().language());
    description.addToIndexes();
  }

  /** A model does not know its treebank's name, but the well-known label sets show themselves. */
  private static String tagsetName(List<String> labels) {
    if (labels.containsAll(List.of("nsubj", "obj", "case"))) {
      return "ud2";
    }
    return labels.containsAll(List.of("NP", "VP", "SBAR")) ? "ptb" : "custom";
  }
}
