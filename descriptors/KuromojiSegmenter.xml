<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the annotator's source; see docs/code.md. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>org.yicun.uima.KuromojiSegmenter</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>Yicun Kuromoji segmenter</name>
        <description>Cuts Japanese text into sentences and tokens, and tags them.</description>
        <vendor>Yicun</vendor>
        <configurationParameters>
            <configurationParameter>
                <name>dictionaryLocation</name>
                <description>A file of words that are never cut apart, one to a line, each with an optional UPOS tag and lemma after tabs. It is found as a model is.</description>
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
                <name>inputFormat</name>
                <description>What is cut already: nothing in text, the sentences in lines, which has one to a line, and also the words in tokens, which has white space between them.</description>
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
                <name>strictZoning</name>
                <description>Cut only the text inside the zones, of which there may then be only one type.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>writeForm</name>
                <description>Write a TokenForm for a word that differs from the text that it covers. Without it, a contraction whose words do not spell it stays one token.</description>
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
            <configurationParameter>
                <name>writeSentence</name>
                <description>Write Sentence annotations.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>writeToken</name>
                <description>Write Token annotations.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>zoneTypes</name>
                <description>The names of the annotation types whose begin and end always end a sentence.</description>
                <type>String</type>
                <multiValued>true</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>inputFormat</name>
                <value>
                    <string>text</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>strictZoning</name>
                <value>
                    <boolean>false</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>writeForm</name>
                <value>
                    <boolean>true</boolean>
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
            <nameValuePair>
                <name>writeSentence</name>
                <value>
                    <boolean>true</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>writeToken</name>
                <value>
                    <boolean>true</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>zoneTypes</name>
                <value>
                    <array>
                        <string>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div</string>
                    </array>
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
                <inputs/>
                <outputs>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures</type>
                </outputs>
                <languagesSupported>
                    <language>ja</language>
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
