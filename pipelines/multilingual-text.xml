<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="identifier">
      <import name="org.yicun.uima.LanguageIdentifier"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="text">
      <import name="org.yicun.pipelines.text"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>Multilingual text</name>
    <description>Detects the language of a document that has none, and then cuts, tags and parses it.</description>
    <flowConstraints>
      <fixedFlow>
        <node>identifier</node>
        <node>text</node>
      </fixedFlow>
    </flowConstraints>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
    </operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
