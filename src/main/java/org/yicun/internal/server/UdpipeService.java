package org.yicun.internal.server;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yicun.data.Word;
import org.yicun.internal.analysis.Driver;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.format.Json;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.io.Failures;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Step;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.tree.Arcs;

/** Serves {@code /models} and {@code /process} of UDPipe's REST API. */
final class UdpipeService {
  private static final String DATA = "data";
  private static final String CREDIT =
      "Yicun. Its bundled models are under CC BY-SA 4.0; its NOTICE file names their treebanks.";

  private final ServedModels models;

  UdpipeService(ServedModels models) {
    this.models = models;
  }

  Reply models() {
    String list =
        models.titles().keySet().stream()
            .map(name -> "  " + quote(name) + ": [\"tokenizer\", \"tagger\", \"parser\"]")
            .collect(Collectors.joining(",\n"));
    String json =
        "{\n \"models\": {\n"
            + list
            + "\n },\n \"default_model\": "
            + quote(models.resolve(""))
            + "\n}\n";
    return Reply.of(Reply.JSON, json, List.of());
  }

  Reply process(Call call) {
    Map<String, String> parameters = call.parameters();
    String data = parameters.get(DATA);
    if (data == null) {
      throw Refusal.badInput("the required parameter 'data' is missing");
    }
    String input = parameters.getOrDefault("input", "conllu");
    String tokenizer = parameters.get("tokenizer");
    if (tokenizer == null && name(input).equals("generic_tokenizer")) {
      tokenizer = input.replaceFirst("^[^=]*=?", "");
    }
    Set<String> options = options(tokenizer == null ? "" : tokenizer);
    InputFormat cuts = options.contains("presegmented") ? InputFormat.LINES : InputFormat.TEXT;
    boolean isText = tokenizer != null;
    Supplier<SentenceReader> reader =
        () -> isText ? RequestText.open(DATA, data, cuts) : listed(data, input);
    String output = parameters.getOrDefault("output", "conllu");
    Function<Sentence, String> writer =
        UdpipeFormats.writer(
            name(output), options(output.replaceFirst("^[^=]*=?", "")), options.contains("ranges"));
    boolean tags = !parameters.getOrDefault("tagger", "none").equals("none");
    boolean parses = !parameters.getOrDefault("parser", "none").equals("none");

    ReplyBody body = new ReplyBody();
    String model =
        models.resolve(parameters.getOrDefault("model", call.model()), reader, body::warn);
    List<Step> steps = models.steps(model, new StepOptions.Builder().cuts(cuts));
    body.add(
        "{\n \"model\": %s,\n \"acknowledgements\": [%s],\n \"result\": \""
            .formatted(quote(model), quote(CREDIT)));
    SentenceReader sentences = run(steps, reader.get(), tags, parses, body);
    for (Sentence sentence = sentences.next(); sentence != null; sentence = sentences.next()) {
      String quoted = quote(writer.apply(sentence));
      body.add(quoted.substring(1, quoted.length() - 1));
    }
    body.add("\"\n}\n");
    return body.as(Reply.JSON);
  }

  private static String quote(String text) {
    return Json.quote(text, new StringBuilder()).toString();
  }

  /** Returns what stands before any value, as in {@code plaintext=normalized_spaces}. */
  private static String name(String option) {
    return option.replaceFirst("(?s)=.*", "").strip();
  }

  private static Set<String> options(String list) {
    return Stream.of(list.split(";")).map(UdpipeService::name).collect(Collectors.toSet());
  }

  private static SentenceReader listed(String data, String input) {
    return switch (name(input)) {
      case "conllu" -> RequestText.open(DATA, data, InputFormat.CONLLU);
      case "horizontal" -> UdpipeFormats.horizontal(DATA, RequestText.checked(data));
      case "vertical" -> UdpipeFormats.vertical(DATA, RequestText.checked(data));
      default ->
          throw Refusal.badInput(
              "unknown input format %s; there are conllu, horizontal and vertical, or add 'tokenizer'"
                  .formatted(Failures.quote(input)));
    };
  }

  /**
   * Runs the steps that were asked for. As in UDPipe, each replaces what the input has of its
   * columns, and the other columns stay. So tags that only the parser needed are taken off again.
   */
  private static SentenceReader run(
      List<Step> all, SentenceReader input, boolean tags, boolean parses, ReplyBody body) {
    Set<Layer> wanted =
        tags
            ? Set.of(Layer.LANGUAGE, Layer.WORDS, Layer.TAGS)
            : Set.of(Layer.LANGUAGE, Layer.WORDS);
    List<Step> steps =
        all.stream()
            .filter(step -> parses || !Collections.disjoint(step.layers().adds(), wanted))
            .toList();
    Deque<Sentence> given = new ArrayDeque<>();
    SentenceReader results =
        Driver.stream(
            steps,
            () -> {
              Sentence sentence = input.next();
              if (sentence == null || sentence.size() == 0) {
                return sentence;
              }
              given.add(sentence);
              return (tags ? bare(sentence) : sentence).withArcs(Arcs.none(sentence.size()));
            },
            body::warn);
    return () -> {
      Sentence done = results.next();
      if (done == null || done.size() == 0) {
        return done;
      }
      Sentence before =
          given.isEmpty() ? bare(done).withArcs(Arcs.none(done.size())) : given.remove();
      Sentence tagged = tags ? done : done.withWords(before.words());
      return parses ? tagged : tagged.withArcs(before.arcs());
    };
  }

  private static Sentence bare(Sentence sentence) {
    return sentence.withWords(
        sentence.words().stream().map(w -> Word.of(w.form(), null, null)).toList());
  }
}
