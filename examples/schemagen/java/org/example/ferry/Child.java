package org.example.ferry;

import jakarta.xml.bind.annotation.XmlAttribute;

public class Child extends Passenger {
    @XmlAttribute
    int age;
}
