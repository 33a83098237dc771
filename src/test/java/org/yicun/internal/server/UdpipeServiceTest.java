package org.yicun.internal.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yicun.internal.server.LocalServer.assertRefused;
import static org.yicun.internal.server.LocalServer.form;
import static org.yicun.internal.server.LocalServer.ok;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yicun.internal.cli.Run;
import org.yicun.testing.JsonValue;

class UdpipeServiceTest {
  private static final String TEXT = "The 🐦 costs 5% & sings. Cafés open early.\n\nDogs bark.";
  private static final String ROWS =
      "# sent_id = a\n1\tThe\tx\tX\tFW\t_\t0\troot\t_\t_\n2\tdogs\tx\tX\tFW\t_\t1\tflat\t_\tGloss=y\n\n";

  @AutoClose private static final LocalServer SERVER = new LocalServer();

  private static String process(String... parameters) {
    return JsonValue.of(ok(SERVER.post("/process", Call.FORM, "model=en&" + form(parameters))))
        .text("result");
  }

  private static List<String> column(String conllu, int index) {
    return conllu
        .lines()
        .filter(line -> line.contains("\t"))
        .map(line -> line.split("\t")[index])
        .toList();
  }

  @Test
  void modelsListsTheLanguagesAndADefaultAmongThem() {
    JsonValue reply = JsonValue.of(ok(SERVER.get("/models")));
    Map<?, ?> models = (Map<?, ?>) reply.fields().get("models");
    assertThat(models.get("en")).isEqualTo(List.of("tokenizer", "tagger", "parser"));
    assertThat(models.containsKey(reply.text("default_model"))).isTrue();
  }

  @Test
  void getFormAndMultipartAllGiveWhatTheCommandDoes() {
    String expected =
        Run.of("parse", "-l", "en", "--offsets", "--text", TEXT)
            .succeeds()
            .replace("id = text", "id = data");
    String query =
        form("model", "english-ewt-ud-2.12-230717", "data", TEXT, "tokenizer", "ranges")
            + "&tagger&parser=";
    StringBuilder parts = new StringBuilder();
    Map.of("model", "en", "data", TEXT, "tokenizer", "ranges", "tagger", "", "parser", "")
        .forEach(
            (name, value) ->
                parts.append(
                    "--==b==\r\nContent-Type: text/plain; charset=\"utf-8\"\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"a.txt\"\r\nContent-Transfer-Encoding: 8bit\r\n\r\n%s\r\n"
                        .formatted(name, value)));
    assertThat(
            Stream.of(
                SERVER.get("/process?" + query),
                SERVER.post("/process", Call.FORM, query),
                SERVER.post("/process", Call.FORM, query.replace("%C3%A9", "é")),
                SERVER.post(
                    "/process", Call.MULTIPART + "; boundary=\"==b==\"", parts + "--==b==--\r\n")))
        .map(response -> JsonValue.of(ok(response)).fields())
        .allSatisfy(
            reply ->
                assertThat(reply)
                    .containsEntry("result", expected)
                    .containsEntry("model", "en")
                    .containsKey("acknowledgements"));
  }

  @Test
  void eachStepFillsItsOwnColumnsAlone() {
    String cut = process("data", TEXT, "tokenizer", "", "tagger", "none");
    assertThat(column(cut, 3)).containsOnly("_");
    assertThat(column(cut, 6)).containsOnly("_");
    String parsed = process("data", TEXT, "tokenizer", "", "parser", "");
    assertThat(column(parsed, 3)).containsOnly("_");
    assertThat(column(parsed, 6))
        .isEqualTo(column(process("data", TEXT, "tokenizer", "", "tagger", "", "parser", ""), 6));

    assertThat(process("data", ROWS)).isEqualTo(ROWS);
    String tagged = process("data", ROWS, "tagger", "");
    assertThat(column(tagged, 3)).containsExactly("DET", "NOUN");
    assertThat(column(tagged, 7)).containsExactly("root", "flat");
    assertThat(column(process("data", tagged, "parser", ""), 7)).containsExactly("det", "root");
    assertThat(column(tagged, 9)).containsExactly("_", "Gloss=y");
  }

  @Test
  void withoutAModelTheLanguageIsDetected() {
    String text = "Ela gosta muito do livro que comprou ontem.";
    assertThat(
            JsonValue.of(ok(SERVER.get("/process?tokenizer&" + form("data", text)))).text("model"))
        .isEqualTo("pt");
    assertThat(JsonValue.of(ok(SERVER.post("/parse", Reply.TEXT, text))).text("language"))
        .isEqualTo("pt");
    assertThat(JsonValue.of(ok(SERVER.get("/process?tokenizer&parser&data="))).text("result"))
        .isEmpty();
    assertRefused(
        SERVER.get("/process?tokenizer&" + form("data", "Η γάτα κοιμάται πάνω στο τραπέζι.")),
        400,
        "seems to be in");
  }

  @Test
  void ownCutsAreKept() {
    assertThat(
            process(
                "data",
                "Birds sing. Dogs bark\r\nCats don't",
                "tokenizer",
                "presegmented",
                "output",
                "horizontal"))
        .isEqualTo("Birds sing . Dogs bark\nCats do n't\n");
    String horizontal = "New\u00A0York isn't\tsmall.\n\nYes\n";
    String vertical = "New York\nisn't\nsmall.\n\n\nYes\n\n";
    assertThat(process("data", horizontal, "input", "horizontal", "output", "vertical=paragraphs"))
        .isEqualTo(vertical);
    assertThat(process("data", vertical, "input", "vertical", "output", "horizontal=paragraphs"))
        .isEqualTo(horizontal.replace('\t', ' '));
    assertThat(
            process(
                "data",
                TEXT,
                "input",
                "generic_tokenizer",
                "output",
                "plaintext=normalized_spaces"))
        .isEqualTo("The 🐦 costs 5% & sings.\nCafés open early.\n\nDogs bark.\n");
    assertThat(process("data", "", "tokenizer", "", "parser", "")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "model=en, 'data'",
    "data=a&model=klingon, model 'klingon' does not exist",
    "data=a&model=models/en/high-order.yicun, does not exist",
    "data=a&model=classpath:/org/yicun/models/high-order-en.yicun, does not exist",
    "data=a&input=xmi, unknown input format",
    "data=a&tokenizer&output=matxin, unknown output format",
    "model=en&data=Birds+sing., data:1: expected a CoNLL row",
    "data=100%+sure, percent-encoded",
    "data=caf%E9, percent-encoded",
    "data=a&data=b, twice"
  })
  void badRequestGetsItsCause(String body, String cause) {
    assertRefused(SERVER.post("/process", Call.FORM, body), 400, cause);
  }

  @Test
  void multipartBodyThatIsCutShortIsRefused() {
    String part = "--b\r\nContent-Disposition: form-data; name=\"data\"\r\n\r\nBirds";
    assertRefused(SERVER.post("/process", Call.MULTIPART + "; boundary=b", part), 400, "cut short");
  }
}
