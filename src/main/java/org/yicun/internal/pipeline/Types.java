package org.yicun.internal.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CASException;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.metadata.MetaDataObject;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.yicun.data.YicunException;
import org.yicun.internal.cas.UimaFailures;
import org.yicun.internal.io.Failures;
import org.yicun.uima.type.ArcConfidence;

/** The type systems of the documents that Yicun reads and writes. */
public final class Types {
  /** The name that DKPro Core gives the type system beside its XMI files, in any letter case. */
  public static final String FILE_NAME = "TypeSystem.xml";

  private Types() {}

  /**
   * Returns DKPro Core's types for segments, tags and syntax, and Yicun's own, as imports by name.
   */
  public static TypeSystemDescription ofDkpro() {
    return TypeSystemDescriptionFactory.createTypeSystemDescription(
        Stream.concat(
                Stream.of(
                        "metadata_customized",
                        "metadata",
                        "LexicalUnits",
                        "LexicalUnits_customized",
                        "POS",
                        "Morpheme",
                        "Dependency",
                        "Constituency",
                        "PennTree")
                    .map(name -> "desc.type." + name),
                Stream.of(ArcConfidence._TypeName))
            .toArray(String[]::new));
  }

  /** Tells whether a file is the type system of the XMI files beside it. */
  public static boolean isTypeSystem(Path file) {
    return FILE_NAME.equalsIgnoreCase(String.valueOf(file.getFileName()));
  }

  static TypeSystemDescription read(Path file) {
    return Failures.read(file, () -> read(file.toString(), new XMLInputSource(file.toFile())));
  }

  static TypeSystemDescription read(String file, XMLInputSource xml) {
    try {
      return UIMAFramework.getXMLParser().parseTypeSystemDescription(xml);
    } catch (InvalidXMLException e) {
      throw new YicunException(file + ": " + UimaFailures.causeOf(e), e);
    }
  }

  /** Returns an empty CAS with DKPro Core's types and those of some type system files. */
  public static JCas newCas(List<Path> files) {
    List<MetaDataObject> parts = new ArrayList<>(List.of(ofDkpro()));
    files.forEach(file -> parts.add(read(file)));
    return newCas(parts, UIMAFramework.newDefaultResourceManager());
  }

  static JCas newCas(List<MetaDataObject> parts, ResourceManager resources) {
    try {
      return CasCreationUtils.createCas(parts, null, resources).getJCas();
    } catch (ResourceInitializationException | CASException e) {
      throw new YicunException("the type systems do not fit: " + UimaFailures.causeOf(e), e);
    }
  }
}
