@XmlSchema(namespace = Stored.NAMESPACE, elementFormDefault = XmlNsForm.QUALIFIED,
    xmlns = @XmlNs(prefix = "d", namespaceURI = Stored.NAMESPACE))
package depot;

import jakarta.xml.bind.annotation.*;
