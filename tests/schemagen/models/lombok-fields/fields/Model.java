package fields;

import jakarta.xml.bind.annotation.*;
import java.util.*;
import lombok.*;
import lombok.experimental.*;

@FieldDefaults(level = AccessLevel.PUBLIC) class Opened {
    int open;
    @PackagePrivate int kept;
    private int closed;
    static class Nested { int untouched; }
}

@Data @FieldDefaults(makeFinal = true) class Frozen { int fixed; @NonFinal int free; }

@Value class Valued { int plain; public int shown; @NonFinal @Setter int settable; }

@Value @NonFinal class Extensible { int plain; }

@Value @FieldDefaults(level = AccessLevel.PUBLIC) class ValueWithDefaults { int shown; }

@UtilityClass class Constants {
    public final String NAME = "fromUtility";
    public int counter;
    public class MadeStatic { public int member; }
}

@XmlAccessorType(XmlAccessType.FIELD) class LazyField {
    @Getter(lazy = true) private final String late = "a".trim();
    @XmlElement(name = Constants.NAME) int named;
}

@XmlAccessorType(XmlAccessType.FIELD) @FieldNameConstants
@XmlType(propOrder = {Ordered.Fields.second, Ordered.Fields.first})
class Ordered { int first, second; }

@FieldNameConstants(innerTypeName = "ChosenFields", onlyExplicitlyIncluded = true) class Chosen {
    @FieldNameConstants.Include static int picked;
    @XmlElement(name = ChosenFields.picked + "Too") public int other;
}

@FieldNameConstants class PartlyWritten {
    @XmlAttribute(name = Fields.own + Fields.added) int added;
    @XmlAttribute(name = Fields.replaced) int replaced;
    static class Fields { static final String own = "own", replaced = "byHand"; }
}

interface Holder<T> { T getHeld(); void setHeld(T held); }
interface Counted { int getCount(); void setCount(int count); }
interface Both extends Holder<List<String>>, Counted {}
@Data class Address { String street; @Getter(onMethod_ = @XmlAttribute) String city; }

class Delegating {
    @lombok.experimental.Delegate private Both both;
    @lombok.experimental.Delegate private Address address() { return null; }
    @XmlAttribute public int getCount() { return 0; }
}

class DelegatingSome { @lombok.experimental.Delegate(types = Counted.class) private Both both; }

class DelegatingOthers {
    @lombok.experimental.Delegate(excludes = Counted.class) private Both both;
    @lombok.experimental.Delegate private List<String> list;
}
