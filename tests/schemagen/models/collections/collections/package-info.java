@XmlSchema(namespace = "urn:shelf", elementFormDefault = XmlNsForm.QUALIFIED)
package collections;

import jakarta.xml.bind.annotation.*;
