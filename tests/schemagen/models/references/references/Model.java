package references;

import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.annotation.*;
import jakarta.xml.bind.annotation.adapters.*;
import java.util.*;

@XmlRegistry
class ObjectFactory {
    public Page createPage() { return null; }
    @XmlElementDecl(name = "mark")
    public JAXBElement<String> createMark(String value) { return null; }
    @XmlElementDecl(name = "stress", substitutionHeadNamespace = "urn:page", substitutionHeadName = "mark")
    public JAXBElement<String> createStress(String value) { return null; }
    @XmlElementDecl(name = "shout", substitutionHeadNamespace = "urn:page", substitutionHeadName = "stress", defaultValue = "!")
    @XmlElement(nillable = true)
    public JAXBElement<String> createShout(String value) { return null; }
    @XmlElementDecl(name = "number", namespace = "", scope = Page.class)
    public JAXBElement<Integer> createPageNumber(Integer value) { return null; }
    @XmlElementDecl(name = "digest")
    @XmlJavaTypeAdapter(HexBinaryAdapter.class)
    public JAXBElement<byte[]> createDigest(byte[] value) { return null; }
}

class Page {
    @XmlElementRef(name = "mark", namespace = "urn:page")
    public JAXBElement<String> mark;
    @XmlElementRef(name = "number", required = false)
    public JAXBElement<Integer> number;
    @XmlElementWrapper
    @XmlElementRef
    public List<Figure> figures;
    @XmlAnyElement
    public org.w3c.dom.Element extension;
}

class Paragraph {
    @XmlMixed
    @XmlElementRefs({
        @XmlElementRef(name = "stress", namespace = "urn:page", type = JAXBElement.class),
        @XmlElementRef(type = Photo.class)
    })
    @XmlAnyElement(lax = true)
    public List<Object> content;
}

class Plain {
    @XmlMixed
    public List<String> text;
}

abstract class Figure {}

@XmlRootElement
class Photo extends Figure {}

@XmlRootElement(namespace = "urn:art")
class Drawing extends Figure {}
