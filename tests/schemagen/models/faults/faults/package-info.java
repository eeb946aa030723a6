@XmlSchema(namespace = "urn:survey", elementFormDefault = XmlNsForm.QUALIFIED)
package faults;

import jakarta.xml.bind.annotation.*;
