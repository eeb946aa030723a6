package depot;

import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.annotation.*;

@XmlRegistry
public class ObjectFactory {
    @XmlElementDecl(name = "note", namespace = Stored.NAMESPACE)
    public JAXBElement<String> createNote(String value) { return null; }
}
