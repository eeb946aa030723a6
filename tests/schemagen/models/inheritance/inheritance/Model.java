package inheritance;

import jakarta.xml.bind.annotation.*;
import java.util.*;
import javax.xml.namespace.QName;

@XmlSeeAlso({Oak.class, String[].class})
abstract class Tree {
    public int height;
    @XmlAnyAttribute
    public Map<QName, String> others;
}

@XmlTransient
abstract class Deciduous extends Tree {
    public String leaf;
    public int getFall() { return 0; }
}

@XmlType(propOrder = {"acorns", "leaf", "fall"})
final class Oak extends Deciduous {
    public int acorns;
    public void setFall(int day) {}
}

class Grove {
    public Deciduous any;
    @XmlElement(type = Oak.class)
    public Comparable<String> narrowed;
}

@XmlAccessorType(XmlAccessType.FIELD)
record Ring(int year, List<String> marks) {}
