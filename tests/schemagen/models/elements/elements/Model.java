package elements;

import jakarta.xml.bind.annotation.*;
import java.util.*;

@XmlRootElement
class HTTPLog {
    @XmlElement(name = "line-count", required = true, defaultValue = "0")
    public Integer lines;
    @XmlElement(nillable = true)
    public int level;
    @XmlElement(type = Integer.class)
    public int optional;
    @XmlElement(namespace = "")
    public String unqualified;
    @XmlElement(namespace = "urn:other")
    public String foreign;
    public Entry entry;
    public Inline inline;
    @XmlElements({@XmlElement(name = "code", type = int.class), @XmlElement(name = "text", type = String.class)})
    public List<Object> parts;
    @XmlAttribute(name = "own", namespace = "")
    public String own;
    @XmlAttribute
    public int retry_count;
    @XmlAttribute(namespace = "http://www.w3.org/XML/1998/namespace")
    public String lang;
}

@XmlRootElement
class Entry {
    @XmlElements({@XmlElement(name = "a", required = true), @XmlElement(name = "b", required = true)})
    public String either;
}

@XmlType(name = "")
class Inline {
    public int depth;
}

@XmlRootElement(name = "summary", namespace = "urn:other")
@XmlType(name = "", factoryMethod = "make")
class Summary {
    Summary(int size) {}
    static Summary make() { return new Summary(0); }
}
