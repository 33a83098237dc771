package org.yicun.uima;

import java.util.List;
import java.util.function.Function;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.cas.CasArcs;
import org.yicun.internal.cas.CasConstituents;
import org.yicun.internal.cas.CasSentence;
import org.yicun.internal.cas.CasSyntax;
import org.yicun.internal.cas.TypeMapping;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.StepOptions;

/**
 * The shift-reduce constituency parser, an ensemble. With no parameters it picks its bundled model
 * from the document's language, and writes constituents and the dependencies that its head rules
 * find in them. Those have labels such as {@code NP/S}, which are not UD relations.
 */
@ResourceMetaData(
    name = "Yicun shift-reduce parser",
    description = "A constituency parser: an ensemble of shift-reduce parsers.")
@LanguageCapability("en")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS"
    },
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency"
    })
public final class ShiftReduceParser extends ModelAnnotator {
  /** Whether to write constituents, in place of a sentence's old ones. */
  public static final String PARAM_WRITE_CONSTITUENT = ComponentParameters.PARAM_WRITE_CONSTITUENT;

  /** Whether to write dependencies, in place of the old ones. If not, those are left alone. */
  public static final String PARAM_WRITE_DEPENDENCY = ComponentParameters.PARAM_WRITE_DEPENDENCY;

  /** Whether to write each sentence's tree in brackets too, as a {@code PennTree}. */
  public static final String PARAM_WRITE_PENN_TREE = ComponentParameters.PARAM_WRITE_PENN_TREE;

  /** The file that maps categories to types. The default maps those of the Penn Treebank. */
  public static final String PARAM_CONSTITUENT_MAPPING_LOCATION =
      ComponentParameters.PARAM_CONSTITUENT_MAPPING_LOCATION;

  /** Use at most so many of the ensemble's members; fewer are faster. With 0, all are used. */
  public static final String PARAM_MEMBERS = "members";

  @ConfigurationParameter(name = PARAM_WRITE_CONSTITUENT, mandatory = false, defaultValue = "true")
  private boolean writeConstituent;

  @ConfigurationParameter(name = PARAM_WRITE_DEPENDENCY, mandatory = false, defaultValue = "true")
  private boolean writeDependency;

  @ConfigurationParameter(name = PARAM_WRITE_PENN_TREE, mandatory = false, defaultValue = "false")
  private boolean writePennTree;

  @ConfigurationParameter(name = PARAM_CONSTITUENT_MAPPING_LOCATION, mandatory = false)
  private @Nullable String constituentMappingLocation;

  @ConfigurationParameter(name = PARAM_MEMBERS, mandatory = false, defaultValue = "0")
  private int members;

  private Function<String, TypeMapping> constituentMapping = unused -> TypeMapping.NONE;

  /** Creates the annotator; UIMA calls this. */
  public ShiftReduceParser() {
    super(ModelKind.SHIFT_REDUCE);
  }

  @Override
  void configure(StepOptions.Builder options) {
    if (members < 0) {
      throw new YicunException("members must be 0 for all, or more, not " + members);
    }
    constituentMapping = mapping(constituentMappingLocation, TypeMapping.PENN);
    options.members(members);
  }

  @Override
  void write(CasSyntax syntax, CasArcs arcs, List<CasSentence> sentences, List<Sentence> parsed) {
    JCas cas = syntax.cas();
    CasConstituents constituents =
        new CasConstituents(cas, constituentMapping.apply(cas.getDocumentLanguage()));
    constituents.prepare(syntax.model().labels());
    if (writeConstituent) {
      syntax.writePhrases(constituents, sentences, parsed);
    }
    if (writePennTree) {
      constituents.replacePennTrees(sentences, parsed.stream().map(Sentence::requireTree).toList());
    }
    if (writeDependency) {
      super.write(syntax, arcs, sentences, parsed);
    }
  }
}
