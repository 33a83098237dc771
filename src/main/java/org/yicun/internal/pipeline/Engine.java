package org.yicun.internal.pipeline;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.TypeSystemUtil;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.yicun.data.YicunException;
import org.yicun.internal.cas.CasSentence;
import org.yicun.internal.cas.LanguageWarnings;
import org.yicun.internal.cas.UimaFailures;
import org.yicun.internal.format.Source;
import org.yicun.internal.language.Language;

/** One thread's components of a pipeline, with their CAS. It outlives any document's failure. */
public final class Engine implements AutoCloseable {
  private final AnalysisEngine components;
  private final Supplier<JCas> casFactory;
  private final @Nullable String language;
  private final boolean keepsGivenLabels;

  /** Null while in use, so that a CAS that a failure has left in any state is not used again. */
  private @Nullable JCas spare;

  Engine(
      AnalysisEngine components,
      Supplier<JCas> casFactory,
      @Nullable String language,
      boolean keepsGivenLabels) {
    this.keepsGivenLabels = keepsGivenLabels;
    this.components = components;
    this.casFactory = casFactory;
    this.language = language;
    this.spare = casFactory.get();
  }

  /**
   * Reads an input, runs the components on it, and returns what a function makes of the result,
   * which it must not keep. An {@code Error} passes through.
   *
   * @param id the document's ID
   * @throws YicunException if the input is bad or a component fails; the message names the input
   */
  public <T> T process(Source source, String id, Function<Document, T> use) {
    JCas cas = spare == null ? casFactory.get() : spare;
    spare = null;
    Document document;
    try {
      boolean detects = Language.isAuto(language);
      document = Document.read(source, cas, id, detects ? null : language);
      if (detects) {
        document.detectLanguage(
            LanguageWarnings.orElse(
                warning -> components.getLogger().warn("{}: {}", source.name(), warning)));
      }
    } catch (YicunException e) {
      release(cas);
      throw e;
    }
    annotate(source.name(), document);
    if (keepsGivenLabels) {
      document.keepGivenLabels();
    }
    T result = use.apply(document);
    release(cas);
    return result;
  }

  private void annotate(String name, Document document) {
    long given = document.words();
    try {
      components.process(document.cas());
    } catch (AnalysisEngineProcessException e) {
      String prefix = CasSentence.documentName(document.cas()) + ": ";
      String cause = UimaFailures.causeOf(e);
      if (UimaFailures.rootOf(e) instanceof OutOfMemoryError error) {
        throw error;
      }
      release(document.cas());
      throw new YicunException(
          name + ": " + (cause.startsWith(prefix) ? cause.substring(prefix.length()) : cause), e);
    }
    if (given > 0 && document.words() > given && hasOverlappingTokens(document.cas())) {
      throw new YicunException(
          name
              + ": the input has tokens, and the pipeline added its own; use one without a segmenter");
    }
  }

  private static boolean hasOverlappingTokens(JCas cas) {
    int end = 0;
    for (Token token : cas.select(Token.class)) {
      if (token.getBegin() < end) {
        return true;
      }
      end = token.getEnd();
    }
    return false;
  }

  private void release(JCas cas) {
    cas.reset();
    spare = cas;
  }

  /** Returns the type system of the documents as XML, which those who read their XMI need. */
  public byte[] typeSystem() {
    JCas cas = spare == null ? casFactory.get() : spare;
    try {
      ByteArrayOutputStream xml = new ByteArrayOutputStream();
      TypeSystemUtil.typeSystem2TypeSystemDescription(cas.getTypeSystem()).toXML(xml);
      return xml.toByteArray();
    } catch (IOException | SAXException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Says in one line, which starts with a document's name, why that document failed. */
  public static String describe(String name, Throwable failure) {
    String cause =
        failure instanceof OutOfMemoryError
            ? "too large for the heap; split it, or give Java more memory"
            : UimaFailures.causeOf(failure);
    return cause.startsWith(name + ":") ? cause : name + ": " + cause;
  }

  /** Tells the components that the last document is through, and releases them. */
  @Override
  public void close() {
    try {
      components.collectionProcessComplete();
    } catch (AnalysisEngineProcessException e) {
      throw new YicunException("a component failed to finish: " + UimaFailures.causeOf(e), e);
    } finally {
      components.destroy();
    }
  }
}
