package org.yicun.internal.pipeline;

import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.resource.ExternalResourceDescription;
import org.apache.uima.resource.FileResourceSpecifier;
import org.apache.uima.resource.metadata.ResourceManagerConfiguration;
import org.apache.uima.util.XMLizable;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.yicun.internal.io.Locations;
import org.yicun.internal.pipeline.Provenance.Aspect;

/**
 * Digests what decides a pipeline's output: the flow, the components with their parameters, and the
 * content of the files that they read. Names, comments and the places of those files do not count.
 */
final class Fingerprint {
  private final List<String> dataPath;
  private final StringBuilder structure = new StringBuilder();
  private final StringBuilder files = new StringBuilder();

  /** A pipeline file serves several components, and every language may have one. */
  private final Map<String, String> digests = new HashMap<>();

  private Fingerprint(List<String> dataPath) {
    this.dataPath = dataPath;
  }

  /** Returns the aspects that follow from a pipeline's components. */
  static Provenance of(List<Component> components, List<String> dataPath) {
    Fingerprint fingerprint = new Fingerprint(dataPath);
    components.forEach(fingerprint::add);
    return Provenance.NONE
        .with(Aspect.PIPELINE, Digests.of(fingerprint.structure.toString()))
        .with(Aspect.FILES, Digests.of(fingerprint.files.toString()));
  }

  private void add(Component component) {
    AnalysisEngineDescription description = component.description();
    structure.append(component.implementation()).append('\n');
    addResources(description.getResourceManagerConfiguration());
    if (!description.isPrimitive()) {
      add(description.getAnalysisEngineMetaData().getFlowConstraints());
      add(description.getFlowControllerDeclaration());
      if (description.getSofaMappings() != null) {
        Arrays.stream(description.getSofaMappings()).forEach(this::add);
      }
      return;
    }
    if (component.kind().isEmpty()) {
      addFile("classpath:" + component.implementation().replace('.', '/') + ".class");
    }
    Map<String, List<URL>> read = component.files(dataPath);
    component
        .settings()
        .forEach(
            (name, value) -> {
              if (!read.containsKey(name)) {
                structure.append(Arrays.deepToString(new Object[] {name, value})).append('\n');
              }
            });
    read.forEach(
        (name, urls) ->
            urls.forEach(
                url ->
                    files
                        .append(name)
                        .append(digests.computeIfAbsent(url.toString(), key -> Digests.of(url)))));
  }

  private void addResources(@Nullable ResourceManagerConfiguration resources) {
    if (resources == null) {
      return;
    }
    for (ExternalResourceDescription resource : resources.getExternalResources()) {
      add(resource.getResourceSpecifier());
      if (resource.getResourceSpecifier() instanceof FileResourceSpecifier file) {
        addFile(Locations.locate(file.getFileUrl(), "", null, dataPath));
      }
    }
  }

  private void addFile(String location) {
    Locations.find(location).ifPresent(url -> files.append(Digests.of(url)));
  }

  private void add(@Nullable XMLizable part) {
    if (part != null) {
      try {
        StringWriter xml = new StringWriter();
        part.toXML(xml);
        structure.append(xml.toString().replaceAll("(?s)<!--.*?-->|(?<=>)\\s+|\\s+(?=<)", ""));
      } catch (IOException | SAXException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
