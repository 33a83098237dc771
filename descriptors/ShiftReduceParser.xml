<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the annotator's source; see docs/code.md. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>org.yicun.uima.ShiftReduceParser</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>Yicun shift-reduce parser</name>
        <description>A constituency parser: an ensemble of shift-reduce parsers.</description>
        <vendor>Yicun</vendor>
        <configurationParameters>
            <configurationParameter>
                <name>ConstituentMappingLocation</name>
                <description>The file that maps categories to types. The default maps those of the Penn Treebank.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>DependencyMappingLocation</name>
                <description>The file that maps dependency labels to types. The default maps UD v2 relations.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>encoderLocation</name>
                <description>The folder of the encoder, as a path or file: URI, for a model trained with one.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>language</name>
                <description>Use this language instead of the document's to choose the bundled model. With auto, a document that has no language gets the one that is detected in it.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>mappingEnabled</name>
                <description>Whether labels choose subtypes such as NSUBJ, rather than the plain type. A root has the type ROOT either way.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>maxSentenceLength</name>
                <description>Skip, with a warning, a sentence of more tokens than this. With 0, or more than 100,000, the limit is 100,000.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>members</name>
                <description>Use at most so many of the ensemble's members; fewer are faster. With 0, all are used.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>modelLocation</name>
                <description>Load the model, or a pipeline that holds it, from this path, file: or jar: URL, or classpath: resource. A relative path may be on UIMA's data path. The language and the variant then only fill in ${language} and ${variant}.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>modelVariant</name>
                <description>Use the class path's model org/yicun/models/KIND-LANGUAGE-VARIANT.yicun.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>printTagSet</name>
                <description>Log the model's tags and labels when it is loaded.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>tagMapLocation</name>
                <description>The file that translates another tagset's tags into the model's. The CAS keeps its own.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>writeConstituent</name>
                <description>Whether to write constituents, in place of a sentence's old ones.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>writeDependency</name>
                <description>Whether to write dependencies, in place of the old ones. If not, those are left alone.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>writePennTree</name>
                <description>Whether to write each sentence's tree in brackets too, as a PennTree.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>mappingEnabled</name>
                <value>
                    <boolean>true</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>maxSentenceLength</name>
                <value>
                    <integer>0</integer>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>members</name>
                <value>
                    <integer>0</integer>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>printTagSet</name>
                <value>
                    <boolean>false</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>writeConstituent</name>
                <value>
                    <boolean>true</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>writeDependency</name>
                <value>
                    <boolean>true</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>writePennTree</name>
                <value>
                    <boolean>false</boolean>
                </value>
            </nameValuePair>
        </configurationParameterSettings>
        <typeSystemDescription>
            <imports>
                <import name="desc.type.metadata_customized"/>
                <import name="desc.type.metadata"/>
                <import name="desc.type.LexicalUnits"/>
                <import name="desc.type.LexicalUnits_customized"/>
                <import name="desc.type.POS"/>
                <import name="desc.type.Morpheme"/>
                <import name="desc.type.Dependency"/>
                <import name="desc.type.Constituency"/>
                <import name="desc.type.PennTree"/>
                <import name="org.yicun.uima.type.ArcConfidence"/>
            </imports>
        </typeSystemDescription>
        <fsIndexCollection/>
        <capabilities>
            <capability>
                <inputs>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
                </inputs>
                <outputs>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
                </outputs>
                <languagesSupported>
                    <language>en</language>
                </languagesSupported>
            </capability>
        </capabilities>
        <operationalProperties>
            <modifiesCas>true</modifiesCas>
            <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
            <outputsNewCASes>false</outputsNewCASes>
        </operationalProperties>
    </analysisEngineMetaData>
</analysisEngineDescription>
