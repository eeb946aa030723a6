@jakarta.xml.bind.annotation.XmlRootElement
public class Point {
    public int x;
}
