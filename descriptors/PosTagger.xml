<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the annotator's source; see docs/code.md. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>org.yicun.uima.PosTagger</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>Yicun POS tagger</name>
        <description>Gives each token its UPOS and XPOS, and on request its lemma and features.</description>
        <vendor>Yicun</vendor>
        <configurationParameters>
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
                <description>Whether the UPOS chooses a subtype such as POS_NOUN, rather than the plain type.</description>
                <type>Boolean</type>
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
                <name>POSMappingLocation</name>
                <description>The file that maps tags to types. It is asked for the XPOS, then for the UPOS. The default maps the UPOS.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>printTagSet</name>
                <description>Log the model's tags when it is loaded.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>writeLemma</name>
                <description>Whether the sentences that it tags also get a Lemma on each token that has none.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>writeMorph</name>
                <description>Whether the sentences that it tags also get MorphologicalFeatures on each token that has none.</description>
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
                <name>printTagSet</name>
                <value>
                    <boolean>false</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>writeLemma</name>
                <value>
                    <boolean>false</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>writeMorph</name>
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
                </inputs>
                <outputs>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures</type>
                </outputs>
                <languagesSupported/>
            </capability>
        </capabilities>
        <operationalProperties>
            <modifiesCas>true</modifiesCas>
            <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
            <outputsNewCASes>false</outputsNewCASes>
        </operationalProperties>
    </analysisEngineMetaData>
</analysisEngineDescription>
