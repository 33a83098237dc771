package org.yicun.internal.server;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.yicun.internal.analysis.Driver;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.format.SentenceWriter;
import org.yicun.internal.io.Failures;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.transition.TransitionSystems;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Step;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.view.CardMaker;
import org.yicun.internal.view.Page;

/**
 * Serves {@code /parse}, which takes a text and answers as the command does, and the page on it.
 */
final class ParseService {
  private static final String TEXT = "text";
  private static final List<String> PARAMETERS =
      List.of(
          TEXT,
          "language",
          "model",
          "format",
          "input-format",
          "confidence",
          "offsets",
          "enhanced",
          "multiword-tokens");
  private static final Map<String, String> SYNONYMS = Map.of("data", TEXT, "lang", "language");
  private static final List<String> INPUTS = List.of(TEXT, "lines", "tokens", "tagged", "conllu");
  private static final List<String> OUTPUTS = List.of("jsonl", "conllu", "tsv", "csv", "html");

  /**
   * Tools such as curl call any body a form, so one counts as such only if it has a known field.
   */
  private static final Pattern FORM_FIELD =
      Pattern.compile("(?:^|&)(?:text|data|lang|language|model)=");

  private static final int MOST_DRAWN = 500;

  private final ServedModels models;

  ParseService(ServedModels models) {
    this.models = models;
  }

  /** Returns the page on which people type a text. */
  Reply page() {
    StringBuilder options = new StringBuilder();
    models
        .titles()
        .forEach(
            (name, title) ->
                options.append(
                    "<option value=\"%s\">%s</option>".formatted(escape(name), escape(title))));
    String page =
        resource(ParseService.class, "page.html")
            .replace("/*colours*/", resource(Page.class, "colours.css"))
            .replace("<!--languages-->", options);
    return Reply.of(Reply.HTML, page, List.of());
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  private static String resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw Failures.reading(name, e);
    }
  }

  Reply parse(Call call) {
    Map<String, String> parameters = parameters(call);
    String text = parameters.get(TEXT);
    if (text == null) {
      throw Refusal.badInput("send a text, as the body or as the parameter 'text'");
    }
    InputFormat input = InputFormat.valueOf(oneOf(INPUTS, "input-format", parameters));
    String output = oneOf(OUTPUTS, "format", parameters);
    String name =
        parameters.getOrDefault("model", parameters.getOrDefault("language", call.model()));
    List<Step> steps =
        models.steps(
            models.resolve(name),
            new StepOptions.Builder()
                .cuts(input.isText() ? input : InputFormat.TEXT)
                .confidence(isOn("confidence", parameters))
                .enhanced(isOn("enhanced", parameters))
                .multiwordTokens(isOn("multiword-tokens", parameters)));
    ReplyBody body = new ReplyBody();
    SentenceReader sentences =
        Driver.stream(steps, RequestText.open(TEXT, text, input), body::warn);
    return output.equals("HTML")
        ? draw(sentences, body)
        : write(sentences, Format.valueOf(output), isOn("offsets", parameters), body);
  }

  private static Map<String, String> parameters(Call call) {
    boolean hasFields =
        switch (call.type()) {
          case Call.MULTIPART, Reply.JSON -> true;
          case Call.FORM -> FORM_FIELD.matcher(call.text()).find();
          default -> false;
        };
    Map<String, String> parameters = hasFields ? call.parameters() : call.queryParameters();
    SYNONYMS.forEach(
        (synonym, name) -> {
          if (parameters.containsKey(synonym) && !parameters.containsKey(name)) {
            parameters.put(name, parameters.remove(synonym));
          }
        });
    if (!hasFields && call.body().length > 0 && parameters.put(TEXT, call.text()) != null) {
      throw Refusal.badInput("there is a text in both the URL and the body");
    }
    for (String name : parameters.keySet()) {
      if (!PARAMETERS.contains(name)) {
        throw Refusal.badInput(
            "unknown parameter %s; there are %s"
                .formatted(Failures.quote(name), String.join(", ", PARAMETERS)));
      }
    }
    return parameters;
  }

  /** Returns a parameter's value in capitals. The first choice is the default. */
  private static String oneOf(List<String> choices, String name, Map<String, String> parameters) {
    String value = parameters.getOrDefault(name, choices.get(0));
    if (!choices.contains(value.toLowerCase(Locale.ROOT))) {
      throw Refusal.badInput(
          "%s must be one of %s, not %s".formatted(name, choices, Failures.quote(value)));
    }
    return value.toUpperCase(Locale.ROOT);
  }

  private static boolean isOn(String name, Map<String, String> parameters) {
    return "".equals(parameters.get(name))
        || oneOf(List.of("false", "true", "0", "1"), name, parameters).matches("TRUE|1");
  }

  private static Reply write(
      SentenceReader sentences, Format format, boolean offsets, ReplyBody body) {
    SentenceWriter writer = new SentenceWriter(format, offsets, false);
    body.add(writer.header());
    for (Sentence sentence = sentences.next(); sentence != null; sentence = sentences.next()) {
      if (format == Format.TSV || format == Format.CSV) {
        // Every row repeats its sentence and its IDs.
        String ids = sentence.header().document() + sentence.header().id();
        body.requireRoom((long) sentence.size() * (sentence.text().length() + ids.length()));
      }
      body.add(writer.add(List.of(sentence)).get());
    }
    return body.as(
        switch (format) {
          case JSONL -> "application/x-ndjson";
          case TSV -> "text/tab-separated-values";
          case CSV -> "text/csv";
          default -> Reply.TEXT;
        });
  }

  private static Reply draw(SentenceReader sentences, ReplyBody body) {
    Page page = new Page("Trees");
    Sentence next = sentences.nextWithWords();
    ModelKind kind =
        next != null && next.tree() != null ? ModelKind.SHIFT_REDUCE : ModelKind.HIGH_ORDER;
    CardMaker cards = new CardMaker(TransitionSystems.ARC_EAGER, kind, null);
    for (int number = 1; next != null && !page.isFull() && number <= MOST_DRAWN; number++) {
      page.add(number, next, cards.card(next, null));
      next = sentences.nextWithWords();
    }
    String notice = "Only the first sentences are drawn. The other formats hold them all.";
    page.write(cards.facts(), next == null ? "" : notice, body::add);
    return body.as(Reply.HTML);
  }
}
