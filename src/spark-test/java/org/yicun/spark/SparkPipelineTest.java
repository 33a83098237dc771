package org.yicun.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.pipeline.Pipeline;

class SparkPipelineTest {
  private static final String ENGLISH = "english-opennlp";
  private static final SparkPipeline PIPELINE = SparkPipeline.load(ENGLISH);

  @TempDir private Path folder;

  /** Returns texts with IDs from 0, each in a partition of its own. */
  private static Dataset<Row> texts(@Nullable String... texts) {
    List<Row> rows =
        IntStream.range(0, texts.length).mapToObj(i -> RowFactory.create(i, texts[i])).toList();
    SparkSession spark = LocalSpark.session();
    return spark.createDataFrame(
        JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(rows, rows.size()),
        StructType.fromDDL("id int, text string"));
  }

  private static List<Row> parse(SparkPipeline pipeline, @Nullable String... texts) {
    return pipeline.parse(texts(texts), "id", "text").collectAsList();
  }

  private static String[] many() {
    return Collections.nCopies(12, "Birds sing.").toArray(String[]::new);
  }

  @Test
  void givesARowForEachTokenUnderAnIdOfTheSameType() {
    Dataset<Row> tokens = PIPELINE.parse(texts("She bought apples. He ate them."), "id", "text");

    assertThat(tokens.schema())
        .isEqualTo(
            StructType.fromDDL(
                "document int, sentence int, word int, form string, begin int, end int,"
                    + " lemma string, upos string, xpos string, head int, label string,"
                    + " error string, features string"));
    assertThat(tokens.drop("lemma", "features").collectAsList())
        .hasSize(8)
        .contains(
            RowFactory.create(0, 1, 3, "apples", 11, 17, "NOUN", null, 2, "obj", null),
            RowFactory.create(0, 2, 2, "ate", 22, 25, "VERB", null, 0, "root", null));
  }

  @Test
  void confidenceIsAColumnOnRequest() {
    List<Row> rows = parse(PIPELINE.withConfidence(), "She bought apples.");

    assertThat(rows)
        .hasSize(4)
        .allSatisfy(
            row -> {
              assertThat(row.<Float>getAs("confidence")).isBetween(0.5f, 1f);
              assertThat(row.<String>getAs("error")).isNull();
            });
  }

  @Test
  void offsetsCutEachFormOutOfTheColumnInSparkSql() {
    String mark = Character.toString(0xFEFF);
    Dataset<Row> texts =
        texts(
            mark
                + "We saw 𠮷 and 😀 there.\r\n\r\n\r\n\nThey left\rearly.\r\n"
                + mark
                + "So did I.");

    List<Row> tokens =
        PIPELINE
            .parse(texts, "id", "text")
            .crossJoin(texts)
            .selectExpr("form", "substring(text, begin + 1, end - begin)")
            .collectAsList();

    assertThat(tokens).extracting(row -> row.getString(0)).contains("😀", "early", "So");
    assertThat(tokens).allSatisfy(row -> assertThat(row.getString(1)).isEqualTo(row.getString(0)));
  }

  @Test
  void nullAndBlankTextsGiveNoRows() {
    assertThat(parse(PIPELINE, null, "", " \n", "Yes"))
        .extracting(row -> row.get(0), row -> row.getAs("error"))
        .containsExactly(tuple(3, null));
  }

  @Test
  void aFailedDocumentIsOneRowAndTheOthersOfItsTaskGoOn() throws Exception {
    SparkPipeline pipeline =
        SparkPipeline.load(Probe.before(Pipeline.load(ENGLISH), folder, true).toString());
    // An executor has none of the driver's files.
    Files.delete(folder.resolve("probe.xml"));
    Files.delete(folder.resolve("rest.xml"));

    List<Row> rows =
        pipeline
            .parse(texts("error", "memory", "exception", "Birds sing").coalesce(1), "id", "text")
            .collectAsList();

    assertThat(rows).extracting(row -> row.get(0)).containsExactly(0, 1, 2, 3, 3);
    assertThat(rows.get(0).<String>getAs("error")).startsWith("0: java.lang.StackOverflowError");
    assertThat(rows.get(1).<String>getAs("error")).startsWith("1: too large for the heap");
    assertThat(rows.get(2).<String>getAs("error")).contains("IllegalStateException: asked for");
    assertThat(rows.subList(3, 5))
        .extracting(row -> row.getAs("form"), row -> row.getAs("error"))
        .containsExactly(tuple("Birds", null), tuple("sing", null));
  }

  @Test
  void aModelLoadsOnceAndStaysUntilFourOtherPipelinesHaveRun() throws Exception {
    Path file = Files.copy(Path.of("models/en/high-order.yicun"), folder.resolve("own.yicun"));
    Pipeline english = Pipeline.load(ENGLISH);
    english.set("parserModel", file.toString());
    SparkPipeline pipeline = SparkPipeline.load(Probe.before(english, folder, true).toString());

    parse(pipeline, many());
    WeakReference<Model> model = new WeakReference<>(ModelLoader.load(file));
    System.gc();
    assertThat(parse(pipeline, many())).noneMatch(row -> row.getAs("head") == null);

    assertThat(model.refersTo(ModelLoader.load(file))).as("the first copy is in use").isTrue();
    int engines = Probe.events(folder).size();
    assertThat(engines).as("engines for 24 tasks on 2 cores").isBetween(1, 2);
    assertThat(Probe.events(folder)).containsOnly("start");

    for (int i = 0; i < 4; i++) {
      parse(SparkPipeline.load("tagged"), "");
    }
    System.gc();
    assertThat(Probe.events(folder)).filteredOn("finish"::equals).hasSize(engines);
    assertThat(model.refersTo(null)).as("the model is released").isTrue();
  }

  @Test
  void aComponentThatAllowsOneInstanceGetsEveryDocumentInOneTask() throws Exception {
    SparkPipeline pipeline =
        SparkPipeline.load(Probe.before(Pipeline.load(ENGLISH), folder, false).toString());

    assertThat(parse(pipeline, many())).hasSize(12 * 3);
    assertThat(Probe.events(folder)).containsExactly("start", "finish");

    JavaRDD<Row> tokens = pipeline.parse(texts(many()), "id", "text").javaRDD();
    assertThat(tokens.union(tokens).count()).isEqualTo(2 * 12 * 3);
    assertThat(String.join(" ", Probe.events(folder)))
        .as("two tasks at once")
        .matches("start finish( start finish)+");
  }

  @Test
  void theLanguageOverridesTheDescriptorsOnTheExecutors() {
    assertThatThrownBy(() -> parse(SparkPipeline.load("tagged", "tlh"), "Birds sing."))
        .hasMessageContaining("tlh");
  }

  @Test
  void refusesAColumnThatHoldsNoStrings() {
    assertThatThrownBy(() -> PIPELINE.parse(texts("a"), "text", "id"))
        .isInstanceOf(YicunException.class)
        .hasMessage("the column 'id' holds int, not strings");
  }
}
