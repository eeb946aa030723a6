package org.example.ferry;

import jakarta.xml.bind.annotation.XmlEnumValue;

public enum Cabin {
    @XmlEnumValue("inside") INSIDE,
    @XmlEnumValue("sea-view") SEA_VIEW
}
