package faults;

import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.annotation.*;
import java.util.*;
import javax.xml.namespace.QName;

/** Shapes that xjc writes, and for which JAXB's schema does not fit the XML. */
@XmlRootElement
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType
class Survey {
    public Site site;
    @XmlElement(namespace = "urn:terms", nillable = true)
    public String term;
    @XmlElementRef(name = "depths", namespace = "urn:survey")
    public JAXBElement<List<Integer>> depths;
    @XmlElementRef(name = "remark", namespace = "urn:terms")
    public JAXBElement<String> remark;
    public Readings readings;
    public Footnote footnote;
}

@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(name = "")
class Site {
    @XmlElement(namespace = "urn:terms")
    public String place;
    @XmlAttribute(namespace = "urn:terms")
    public String code;
}

@XmlAccessorType(XmlAccessType.FIELD)
@XmlType
class Readings {
    @XmlValue
    public List<Double> values;
    @XmlAttribute
    public String unit;
    @XmlAnyAttribute
    public Map<QName, String> others;
}

@XmlAccessorType(XmlAccessType.FIELD)
@XmlType
class Note {
    @XmlMixed
    public List<String> text;
}

@XmlAccessorType(XmlAccessType.FIELD)
@XmlType
class Footnote extends Note {
    public int number;
}

@XmlRegistry
class ObjectFactory {
    @XmlElementDecl(name = "term", namespace = "urn:terms")
    public JAXBElement<String> createTerm(String value) { return null; }
    @XmlElementDecl(name = "depths")
    public JAXBElement<List<Integer>> createDepths(List<Integer> value) { return null; }
    @XmlElementDecl(name = "remark", namespace = "urn:terms", scope = Survey.class)
    public JAXBElement<String> createSurveyRemark(String value) { return null; }
}
