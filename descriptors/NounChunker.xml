<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the annotator's source; see docs/code.md. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>org.yicun.uima.NounChunker</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>Yicun noun chunker</name>
        <description>Writes the base noun phrases of each dependency tree as chunks.</description>
        <vendor>Yicun</vendor>
        <configurationParameters/>
        <configurationParameterSettings/>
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
                <import name="desc.type.Chunks"/>
            </imports>
        </typeSystemDescription>
        <fsIndexCollection/>
        <capabilities>
            <capability>
                <inputs>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
                </inputs>
                <outputs>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk</type>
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
