package order;

import jakarta.xml.bind.annotation.*;

class Alphabetical {
    public int b, a, C;
}

@XmlType(propOrder = {"second", "first"})
class Listed {
    public int first, second;
    @XmlAttribute
    public int unlisted;
}

@XmlType(propOrder = {})
class Unordered {
    public int one, two;
}

@XmlType(propOrder = {})
class UnorderedAlone {
    public int one;
}

@XmlAccessorOrder(XmlAccessOrder.UNDEFINED)
@XmlType(propOrder = {"two", "one"})
class Undefined {
    public int one, two;
}
