@XmlSchema(
    namespace = "urn:log",
    elementFormDefault = XmlNsForm.QUALIFIED,
    attributeFormDefault = XmlNsForm.QUALIFIED,
    xmlns = @XmlNs(prefix = "other", namespaceURI = "urn:other"))
package elements;

import jakarta.xml.bind.annotation.*;
