package loose;

import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.annotation.*;
import java.util.List;
import javax.xml.datatype.XMLGregorianCalendar;

/** JAXB passes over annotations here, but its schema still fits the XML. */
class Diary {
    @XmlElementWrapper(required = true)
    @XmlElementRef
    public List<Day> days;
    @XmlElement(namespace = "urn:terms")
    @XmlSchemaType(name = "token")
    public String owner;
    @XmlElementRef(name = "pages", namespace = "urn:terms")
    public JAXBElement<Integer> pages;
}

@XmlRootElement
class Day {
    @XmlValue
    @XmlSchemaType(name = "date")
    public XMLGregorianCalendar date;
    @XmlAttribute
    public String mood;
}

class Tags {
    @XmlValue
    public List<String> words;
    @XmlAttribute
    public String language;
}

@XmlRegistry
class ObjectFactory {
    @XmlElementDecl(name = "pages", namespace = "urn:terms", defaultValue = "1")
    public JAXBElement<Integer> createPages(Integer value) { return null; }
}
