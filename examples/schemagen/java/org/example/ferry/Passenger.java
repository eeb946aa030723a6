package org.example.ferry;

import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlSeeAlso;

@XmlSeeAlso(Child.class)
public class Passenger {
    @XmlElement(required = true)
    String name;
}
