@XmlSchema(namespace = "urn:page")
package references;

import jakarta.xml.bind.annotation.*;
