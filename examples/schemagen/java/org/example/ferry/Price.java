package org.example.ferry;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlValue;
import java.math.BigDecimal;

public class Price {
    @XmlValue
    BigDecimal amount;

    @XmlAttribute(required = true)
    String currency;
}
