import org.apache.uima.UIMAFramework;
import org.apache.uima.util.XMLInputSource;

/** Runs the bundled CPE descriptor as UIMA's own tools do. Java ends when its threads have. */
class RunCpe {
  public static void main(String[] arguments) throws Exception {
    var descriptor = new XMLInputSource("pipelines/english-cpe.xml");
    UIMAFramework.produceCollectionProcessingEngine(
            UIMAFramework.getXMLParser().parseCpeDescription(descriptor))
        .process();
  }
}
