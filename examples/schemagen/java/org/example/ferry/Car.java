package org.example.ferry;

import jakarta.xml.bind.annotation.XmlAttribute;

public class Car {
    @XmlAttribute(required = true)
    String plate;

    @XmlAttribute
    Double height;
}
