package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.modelfile.Model;

/**
 * Describes the tags of a layer in a CAS. A layer keeps one description, since those who read it
 * take the first. It lists what the model can write, and any other tag that the layer has. Only
 * where a tagger of ours has left other people's tags do further ones mark those as its input.
 */
public final class CasTagsets {
  private static final String OWN_COMPONENTS = "org.yicun.uima.";

  private CasTagsets() {}

  /** Returns the test of whether a tagger of ours, and no other, has described a span's tags. */
  static Predicate<Annotation> ownTags(JCas cas) {
    BitSet foreign = new BitSet();
    boolean described = false;
    for (TagsetDescription tagset : descriptions(cas, POS.class)) {
      if (String.valueOf(tagset.getComponentName()).startsWith(OWN_COMPONENTS)) {
        described = true;
      } else {
        // Some components give their descriptions no span.
        boolean spans =
            0 <= tagset.getBegin()
                && tagset.getBegin() < tagset.getEnd()
                && tagset.getEnd() <= length(cas);
        foreign.set(spans ? tagset.getBegin() : 0, spans ? tagset.getEnd() : length(cas));
      }
    }
    return described ? span -> !foreign.get(Math.max(0, span.getBegin())) : span -> false;
  }

  /** Returns the document's language, or if it has none, that of the model which parsed it. */
  public static String languageOfTrees(JCas cas) {
    Stream<String> ofModels =
        descriptions(cas, Dependency.class).stream().map(TagsetDescription::getModelLanguage);
    return Stream.concat(Stream.of(cas.getDocumentLanguage()), ofModels)
        .filter(code -> code != null && !code.isEmpty() && !code.equals(CAS.DEFAULT_LANGUAGE_NAME))
        .findFirst()
        .orElse("");
  }

  /** Marks each run of sentences whose tags are other people's. */
  static void markForeignTags(JCas cas, List<CasSentence> sentences, IntPredicate isOwn) {
    for (int first = 0, end; first < sentences.size(); first = end + 1) {
      end = first;
      while (end < sentences.size() && sentences.get(end).hasTag() && !isOwn.test(end)) {
        end++;
      }
      if (end > first) {
        TagsetDescription mark =
            new TagsetDescription(
                cas,
                sentences.get(first).span().getBegin(),
                sentences.get(end - 1).span().getEnd());
        mark.setLayer(POS.class.getName());
        mark.setInput(true);
        mark.addToIndexes();
      }
    }
  }

  private static List<TagsetDescription> descriptions(JCas cas, Class<? extends Annotation> layer) {
    return cas.select(TagsetDescription.class)
        .filter(d -> layer.getName().equals(d.getLayer()))
        .toList();
  }

  private static int length(JCas cas) {
    return Objects.requireNonNullElse(cas.getDocumentText(), "").length();
  }

  /** Describes a layer that a model has written. */
  static void record(
      JCas cas,
      Class<? extends Annotation> layer,
      String component,
      Model model,
      List<String> labels) {
    record(cas, layer, component, model, labels, tagsetName(labels));
  }

  /** Does the same for a tagset whose name is known. */
  static void record(
      JCas cas,
      Class<? extends Annotation> layer,
      String component,
      Model model,
      List<String> labels,
      String name) {
    List<TagsetDescription> earlier = descriptions(cas, layer);
    earlier.forEach(TagsetDescription::removeFromIndexes);
    TagsetDescription description = earlier.isEmpty() ? new TagsetDescription(cas) : earlier.get(0);
    Optional<ModelLoader.Origin> origin = ModelLoader.origin(model);
    description.setBegin(0);
    description.setEnd(length(cas));
    description.setLayer(layer.getName());
    description.setName(name);
    description.setTags(tags(cas, layer, labels, description.getTags()));
    description.setComponentName(component);
    description.setModelLanguage(model.manifest().language());
    description.setModelLocation(origin.map(ModelLoader.Origin::location).orElse(null));
    description.setModelVersion(origin.map(ModelLoader.Origin::version).orElse(null));
    description.setModelVariant(null);
    description.setInput(false);
    description.addToIndexes();
  }

  private static FSArray<TagDescription> tags(
      JCas cas,
      Class<? extends Annotation> layer,
      List<String> labels,
      @Nullable FSArray<TagDescription> earlier) {
    SortedMap<String, TagDescription> tags = new TreeMap<>();
    Map<String, TagDescription> reusable = new HashMap<>();
    if (earlier != null) {
      earlier.stream().filter(Objects::nonNull).forEach(tag -> reusable.put(tag.getName(), tag));
    }
    Stream.concat(labels.stream(), cas.select(layer).orderNotNeeded().map(CasTagsets::tagOf))
        .filter(tag -> tag != null && !tag.isEmpty())
        .distinct()
        .forEach(
            name -> {
              TagDescription tag =
                  Objects.requireNonNullElseGet(reusable.get(name), () -> new TagDescription(cas));
              tag.setName(name);
              tags.put(name, tag);
            });
    return FSCollectionFactory.createFSArray(cas, tags.values());
  }

  private static @Nullable String tagOf(Annotation annotation) {
    if (annotation instanceof Dependency arc) {
      return CasArcs.isBasic(arc) ? arc.getDependencyType() : null;
    }
    if (annotation instanceof Constituent node) {
      return node instanceof ROOT ? null : node.getConstituentType();
    }
    return annotation instanceof POS pos ? pos.getPosValue() : null;
  }

  /** A model does not know its treebank's name, but the well-known label sets show themselves. */
  private static String tagsetName(List<String> labels) {
    Predicate<String> hasAll = marks -> labels.containsAll(List.of(marks.split(" ")));
    if (hasAll.test("nsubj obj case") || hasAll.test("NOUN PROPN CCONJ")) {
      return "ud2";
    }
    if (hasAll.test("VVFIN APPR ADJA")) {
      return "stts";
    }
    return hasAll.test("NP VP SBAR") || hasAll.test("NNS VBZ PRP$") ? "ptb" : "custom";
  }
}
