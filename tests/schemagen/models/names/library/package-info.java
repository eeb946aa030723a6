@XmlSchema(namespace = Names.BASE, location = "library.xsd")
package library;

import jakarta.xml.bind.annotation.*;
