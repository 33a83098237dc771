<?xml version="1.0" encoding="UTF-8"?>
<!--
  A collection processing engine for UIMA's own tools, with DKPro Core's reader and writer around
  english-text.xml. The two folders are relative to the working directory.
-->
<cpeDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <collectionReader>
    <collectionIterator>
      <descriptor>
        <import name="org.dkpro.core.io.text.TextReader"/>
      </descriptor>
      <configurationParameterSettings>
        <nameValuePair>
          <name>sourceLocation</name>
          <value><string>examples/corpus/**/*.txt</string></value>
        </nameValuePair>
        <nameValuePair>
          <name>language</name>
          <value><string>en</string></value>
        </nameValuePair>
      </configurationParameterSettings>
    </collectionIterator>
  </collectionReader>
  <casProcessors casPoolSize="4" processingUnitThreadCount="2" dropCasOnException="true">
    <casProcessor deployment="integrated" name="pipeline">
      <descriptor>
        <import location="english-text.xml"/>
      </descriptor>
      <deploymentParameters/>
      <errorHandling>
        <errorRateThreshold action="continue" value="0/1000"/>
        <maxConsecutiveRestarts action="continue" value="0"/>
        <timeout max="100000"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
    <casProcessor deployment="integrated" name="writer">
      <descriptor>
        <import name="org.dkpro.core.io.conll.ConllUWriter"/>
      </descriptor>
      <configurationParameterSettings>
        <nameValuePair>
          <name>targetLocation</name>
          <value><string>target/cpe-output</string></value>
        </nameValuePair>
        <nameValuePair>
          <name>overwrite</name>
          <value><boolean>true</boolean></value>
        </nameValuePair>
      </configurationParameterSettings>
      <deploymentParameters/>
      <errorHandling>
        <errorRateThreshold action="terminate" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="0"/>
        <timeout max="100000"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
  </casProcessors>
  <cpeConfig>
    <numToProcess>-1</numToProcess>
    <deployAs>immediate</deployAs>
  </cpeConfig>
</cpeDescription>
