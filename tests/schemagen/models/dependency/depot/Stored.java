package depot;

import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.annotation.*;
import jakarta.xml.bind.annotation.adapters.*;
import java.util.*;

public abstract class Stored<K extends Comparable<K>, S extends Stored.State> implements Comparable<K> {
    public static final String NAMESPACE = "urn:dépôt:€";
    public static final long LONG = -5_000_000_000L;
    public static final double DOUBLE = 2.5;
    public static final float FLOAT = 0.1f;
    public static final char CHAR = 'c';
    public static final boolean FLAG = true;

    @XmlAttribute(required = true) protected Long id;
    public transient int passing;
    public S state;
    public List<? extends State> history;
    public List<? super State> anything;
    public Map<String, int[]> counts;
    @XmlElements({@XmlElement(name = "n", type = int.class), @XmlElement(name = "s", type = String.class)})
    public List<Object> either;
    @XmlElementRef(name = "note", namespace = NAMESPACE) public JAXBElement<String> note;

    public int compareTo(K other) { return ((Runnable) () -> {}).hashCode(); }

    /** The covariant getter below it gets a bridge. */
    @XmlTransient public static class Labelled { Object getLabel() { return null; } }

    public static class State extends Labelled {
        public Size size;
        @XmlAttribute @Override String getLabel() { return ""; }
        public enum Size { @XmlEnumValue("s") SMALL {}, LARGE }
    }

    public static class Cents extends XmlAdapter<Long, Currency> {
        public Currency unmarshal(Long value) { return null; }
        public Long marshal(Currency value) { return null; }
    }
}
