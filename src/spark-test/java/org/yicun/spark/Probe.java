package org.yicun.spark;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.yicun.internal.pipeline.Pipeline;

/**
 * A component that records when its instances start and finish, and fails on a document that asks
 * for it.
 */
public final class Probe extends JCasAnnotator_ImplBase {
  private static final String FOLDER = "folder";
  private static final Map<String, List<String>> EVENTS = new ConcurrentHashMap<>();

  private static final String AGGREGATE =
      """
      <analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
        <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
        <primitive>false</primitive>
        <delegateAnalysisEngineSpecifiers>
          <delegateAnalysisEngine key="probe"><import location="probe.xml"/></delegateAnalysisEngine>
          <delegateAnalysisEngine key="rest"><import location="rest.xml"/></delegateAnalysisEngine>
        </delegateAnalysisEngineSpecifiers>
        <analysisEngineMetaData>
          <name>Probed</name>
          <flowConstraints>
            <fixedFlow><node>probe</node><node>rest</node></fixedFlow>
          </flowConstraints>
          <operationalProperties>
            <multipleDeploymentAllowed>%b</multipleDeploymentAllowed>
          </operationalProperties>
        </analysisEngineMetaData>
      </analysisEngineDescription>
      """;

  @ConfigurationParameter(name = FOLDER)
  private String folder;

  /** Returns what has happened to the probes whose descriptor is in a folder. */
  static List<String> events(Object folder) {
    return EVENTS.computeIfAbsent(folder.toString(), unused -> new CopyOnWriteArrayList<>());
  }

  /** Writes a descriptor that imports a probe and then a pipeline from the files beside it. */
  public static Path before(Pipeline rest, Path folder, boolean manyInstances) throws Exception {
    AnalysisEngineDescription probe =
        AnalysisEngineFactory.createEngineDescription(Probe.class, FOLDER, folder.toString());
    probe
        .getAnalysisEngineMetaData()
        .getOperationalProperties()
        .setMultipleDeploymentAllowed(manyInstances);
    try (OutputStream out = Files.newOutputStream(folder.resolve("probe.xml"))) {
      probe.toXML(out);
    }
    Files.writeString(folder.resolve("rest.xml"), rest.toXml());
    return Files.writeString(folder.resolve("probed.xml"), AGGREGATE.formatted(manyInstances));
  }

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    events(folder).add("start");
  }

  @Override
  public void process(JCas cas) {
    switch (cas.getDocumentText().strip()) {
      case "error" -> throw new StackOverflowError("asked for");
      case "memory" -> throw new OutOfMemoryError();
      case "exception" -> throw new IllegalStateException("asked for");
      default -> {}
    }
  }

  @Override
  public void collectionProcessComplete() {
    events(folder).add("finish");
  }
}
