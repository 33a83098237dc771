<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the annotator's source; see docs/code.md. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>org.yicun.uima.HighOrderParser</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>Yicun high-order parser</name>
        <description>An accurate, graph-based dependency parser.</description>
        <vendor>Yicun</vendor>
        <configurationParameters>
            <configurationParameter>
                <name>beam</name>
                <description>K, the number of spans kept in each chart cell. The default is 5.</description>
                <type>Integer</type>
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
                <name>existingDependencies</name>
                <description>What to do with a sentence's old arcs: replace them, keep them and complete the tree, or auto, which replaces where every word has a head and keeps otherwise.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>heads</name>
                <description>The most candidate heads of a word; 0 turns pruning off. The default is 12.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>k1</name>
                <description>K1, the number of an arc's labels that pass the unigram features. The default is 20.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>k2</name>
                <description>K2, the number of an arc's labels that the decoder chooses from. The default is 2.</description>
                <type>Integer</type>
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
                <name>writeConfidence</name>
                <description>Whether to write an ArcConfidence for each arc, with the probability that its head and label are both right.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>existingDependencies</name>
                <value>
                    <string>auto</string>
                </value>
            </nameValuePair>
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
                <name>printTagSet</name>
                <value>
                    <boolean>false</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>writeConfidence</name>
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
                    <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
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
