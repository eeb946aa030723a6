package names;

import jakarta.xml.bind.annotation.*;
import java.util.*;
import library.*;
import library.Names.Inner;

import static library.Names.*;

@XmlRootElement(name = PREFIX + "-" + (Inner.VERSION + 1), namespace = Names.BASE + ':' + 0x10)
public class Model extends Base implements Names {
    static final String LOCAL = Model.SUFFIX + (1 << 2 > 3 ? "Big" : "Small") + (char) 65;

    @XmlElement(name = LOCAL, required = !false && 1L == 1, defaultValue = """
        two \
        lines\s\101
        """)
    public Nested inherited;
    @XmlElement(defaultValue = "" + 7 / 2 + 1.5 + 1e7 + (byte) 200 + Integer.MAX_VALUE + "\u00e9")
    public Inner imported;
    @jakarta.xml.bind.annotation.XmlAttribute(namespace = javax.xml.XMLConstants.XML_NS_URI)
    public String space;
    public Date shadowing;
    public int caf\u00e9;

    public static class Date {
        public library.Base.Nested qualified;
    }

    Object record(Object record) {
        return "}" + '{' + /* } */ switch (record.hashCode()) { default -> """
            } "" \""" }"""; };
    }

    private final Runnable task = new Runnable() { public void run() {} };
}
