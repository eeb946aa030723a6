package values;

import jakarta.xml.bind.annotation.*;
import java.math.*;
import java.util.*;
import javax.xml.datatype.*;

class Code {
    @XmlValue
    public String text;
}

class Codes {
    @XmlValue
    public List<Code> all;
}

class Weight {
    @XmlValue
    public BigDecimal amount;
    @XmlAttribute(required = true)
    public Unit unit;
    @XmlAttribute
    public Code code;
}

abstract class NetWeight extends Weight {
    @XmlAttribute
    public Grade grade;
}

enum Unit {
    @XmlEnumValue("g") GRAM(1),
    TONNE(1_000_000) {
        @Override
        public String toString() { return "t"; }
    };

    Unit(int grams) {}
}

@XmlEnum(Integer.class)
@XmlType(name = "")
enum Grade { @XmlEnumValue("1") FIRST, @XmlEnumValue("2") SECOND }

class Parcel {
    @XmlID
    @XmlAttribute
    public String id;
    @XmlIDREF
    public Parcel next;
    @XmlIDREF
    @XmlAttribute
    public List<Object> related;
    @XmlMimeType("image/png")
    public java.awt.Image label;
    @XmlInlineBinaryData
    public byte[] seal;
    @XmlAttachmentRef
    public jakarta.activation.DataHandler manifest;
    public XMLGregorianCalendar sent;
    public Date due;
    @XmlSchemaType(name = "gYear")
    public XMLGregorianCalendar year;
}
