package org.yicun.internal.server;

import static org.yicun.internal.server.InceptionDocument.DKPRO;
import static org.yicun.internal.server.InceptionDocument.IS_PREDICTION;
import static org.yicun.internal.server.InceptionDocument.id;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.yicun.data.Word;
import org.yicun.internal.analysis.Analysis;
import org.yicun.internal.analysis.Driver;
import org.yicun.internal.format.Confidences;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.format.Json;
import org.yicun.internal.io.Failures;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.server.AnnotatedSentences.Given;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.text.tagger.TagProbabilities;
import org.yicun.internal.text.tagger.TaggerModel;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.ExistingArcs;

/**
 * Serves {@code /predict} of INCEpTION's external recommenders. A request asks for one feature of
 * one layer, and gets a suggestion for each token at which the annotator has not yet given it.
 */
final class RecommenderService {
  private static final String DEPENDENCY = DKPRO + "syntax.type.dependency.Dependency";
  private static final String LEMMA = DKPRO + "segmentation.type.Lemma";
  private static final String LABEL = "DependencyType";

  /** The features of a word, each after its layer and a colon. */
  private static final Map<String, Function<Word, @Nullable String>> OF_WORDS =
      Map.of(
          DKPRO + "lexmorph.type.pos.POS:coarseValue", Word::upos,
          DKPRO + "lexmorph.type.pos.POS:PosValue", Word::xpos,
          LEMMA + ":value", Word::lemma,
          DKPRO + "lexmorph.type.morph.MorphologicalFeatures:value", Word::features);

  private final ServedModels models;

  RecommenderService(ServedModels models) {
    this.models = models;
  }

  /** The place of suggestions, and the features that the client's type system has there. */
  private record Target(
      InceptionDocument document, String layer, String feature, Set<String> known) {
    void suggest(Element token, String value, float score, Map<String, String> more) {
      Map<String, String> features = new LinkedHashMap<>(more);
      features.put(IS_PREDICTION, "true");
      if (!Float.isNaN(score)) {
        features.put(feature + "_score", Confidences.format(score));
      }
      features.keySet().retainAll(known);
      features.put(feature, value);
      document.add(layer, token, features);
    }
  }

  Reply predict(Call call) {
    Map<String, String> request = call.json();
    String layer = required(request, "metadata.layer");
    String feature = required(request, "metadata.feature");
    Function<Word, @Nullable String> ofWord = OF_WORDS.get(layer + ":" + feature);
    if (ofWord == null && !(layer.equals(DEPENDENCY) && feature.equals(LABEL))) {
      throw Refusal.badInput(
          "cannot suggest the feature %s of this layer; choose the built-in layer of parts of speech, lemmas, morphological features (its value) or dependencies (their relation)"
              .formatted(Failures.quote(feature)));
    }
    InceptionDocument document = new InceptionDocument(required(request, "document.xmi"));
    Set<String> known = InceptionDocument.features(required(request, "typeSystem"), layer);
    if (!known.contains(feature)) {
      throw Refusal.badInput("the type system lacks the feature " + layer + ":" + feature);
    }
    String asked = call.model().isEmpty() && !models.hasOwn() ? document.language() : call.model();
    ReplyBody body = new ReplyBody();
    List<Given> given = AnnotatedSentences.read(document);
    String model =
        models.resolve(
            asked,
            () -> RequestText.open("document", document.text(), InputFormat.TEXT),
            body::warn);
    Analysis analysis =
        models.analysis(
            model, new StepOptions.Builder().existing(ExistingArcs.KEEP).confidence(true));
    Target target = new Target(document, layer, feature, known);
    if (ofWord == null) {
      suggestArcs(given, analysis, target, body);
    } else {
      suggestValues(given, analysis, ofWord, target);
    }
    body.add(Json.quote(document.toXmi(), new StringBuilder("{\"document\": ")).append("}\n"));
    return body.as(Reply.JSON);
  }

  private static String required(Map<String, String> request, String field) {
    String value = request.get(field);
    if (value == null) {
      throw Refusal.badInput("the request lacks the field '" + field + "'");
    }
    return value;
  }

  private static List<List<Word>> tagged(List<Given> given, Analysis analysis) {
    List<List<Word>> words = given.stream().map(Given::words).toList();
    return analysis.tagger().map(tagger -> tagger.tagWords(words)).orElse(words);
  }

  private static void suggestValues(
      List<Given> given,
      Analysis analysis,
      Function<Word, @Nullable String> feature,
      Target target) {
    List<List<Word>> tagged = tagged(given, analysis);
    // A lemma has no probability of its own.
    boolean isLemma = target.layer().equals(LEMMA);
    Map<String, String> more =
        isLemma
            ? Map.of(
                "value_score_explanation",
                "The probability of the part of speech that this lemma is for")
            : Map.of();
    TaggerModel tagger =
        analysis.tagger().orElseThrow(() -> Refusal.badInput("the model has no tagger")).model();
    List<float[]> scores = TagProbabilities.of(tagger, tagged, isLemma ? Word::upos : feature);
    for (int i = 0; i < given.size(); i++) {
      for (int word = 0; word < tagged.get(i).size(); word++) {
        String value = feature.apply(tagged.get(i).get(word));
        if (value != null && feature.apply(given.get(i).words().get(word)) == null) {
          target.suggest(given.get(i).tokens().get(word), value, scores.get(i)[word], more);
        }
      }
    }
  }

  private static void suggestArcs(
      List<Given> all, Analysis analysis, Target target, ReplyBody body) {
    List<Given> given = all.stream().filter(sentence -> sentence.arcs() != null).toList();
    if (given.size() < all.size()) {
      body.warn(
          (all.size() - given.size())
              + " sentences got no suggestions, since no tree holds their arcs");
    }
    List<List<Word>> tagged = tagged(given, analysis);
    List<Sentence> sentences = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      sentences.add(
          Sentence.of("", 0, tagged.get(i)).withOwnTags(true).withArcs(given.get(i).requireArcs()));
    }
    List<Sentence> parsed = Driver.run(analysis.steps(), sentences, body::warn);
    for (int i = 0; i < given.size(); i++) {
      List<Element> tokens = given.get(i).tokens();
      Arcs arcs = parsed.get(i).arcs();
      float[] scores = parsed.get(i).confidences();
      for (int word = 1; word <= tokens.size(); word++) {
        int head = arcs.head(word);
        if (head != Arcs.NO_HEAD && given.get(i).requireArcs().label(word).isEmpty()) {
          Element dependent = tokens.get(word - 1);
          // The root is an arc from a token to itself.
          Map<String, String> ends = new LinkedHashMap<>();
          ends.put("Governor", id(head == 0 ? dependent : tokens.get(head - 1)));
          ends.put("Dependent", id(dependent));
          ends.put("flavor", "basic");
          target.suggest(
              dependent, arcs.label(word), scores == null ? Float.NaN : scores[word], ends);
        }
      }
    }
  }
}
