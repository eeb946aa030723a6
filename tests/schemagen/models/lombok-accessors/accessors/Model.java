package accessors;

import jakarta.xml.bind.annotation.*;
import java.util.*;
import lombok.*;
import lombok.experimental.*;

@Data class Names {
    boolean isOpen, is, island, is_a;
    Boolean isBig;
    String uName, _x, $hidden;
    boolean[] flags;
    transient int passing;
    static int shared;
    final int fixed = 1;
}

@Data class Levels {
    int both;
    @Setter(AccessLevel.NONE) int readOnly;
    @Getter(AccessLevel.PROTECTED) int guarded;
}

@XmlAccessorType(XmlAccessType.PROPERTY) @Getter(AccessLevel.PRIVATE) @Setter(AccessLevel.PACKAGE)
class Hidden { int seen; @Getter(AccessLevel.NONE) int unseen; }

@Getter @Setter class Written {
    int otherCase, otherType, variable, tolerated;
    boolean otherVerb, isLong;
    public int getOTHERCASE() { return 0; }
    public void setOtherType(String text) {}
    public void setVariable(int first, int... rest) {}
    @Tolerate public void setTolerated(String text) {}
    public boolean getOtherVerb() { return true; }
    public void setIsLong(boolean value) {}
}

@Getter @Setter class Clashing { int url, uRL; }

@Data @Accessors(chain = true) class Chained { int link; }

@Data @Accessors(fluent = true) class Fluent {
    @XmlElement String holder;
    String pin;
    @Accessors(fluent = false) String bean;
    @Accessors(chain = false) String stillFluent;

    @Data static class Nested { int inherited; }
}

@Data @Accessors(prefix = {"m", "_"}) class Prefixed {
    String mName, _age, mail, other, mURL;
    boolean mIsOk;
    @Accessors(prefix = "") String mOwn;
    @Accessors(prefix = {}) String mWhole;
}

@Getter @Setter class OnMethod {
    @Setter(onMethod_ = @XmlAttribute(name = "number")) String code;
    @Getter(onMethod = @__(@XmlTransient)) String pin;
    @Getter(onMethod_ = {@XmlElementWrapper(name = "all"), @XmlElement(name = "one")}) List<String> many;
    @Getter(onMethod = @__({@XmlAttribute, @XmlID})) String key;
    @Setter(onParam_ = @XmlAttachmentRef) String onParameter;
}

@Getter(onMethod_ = @XmlAttribute) class OnEveryMethod { int first; @Getter int own; }

class Lazy { @Getter(lazy = true, onMethod_ = @XmlElement) private final String late = "a".trim(); }

@With @AllArgsConstructor @ToString @EqualsAndHashCode(cacheStrategy = EqualsAndHashCode.CacheStrategy.LAZY)
@XmlAccessorType(XmlAccessType.FIELD) @lombok.extern.java.Log
class NothingAdded {
    int only;
    @Synchronized static void once() {}
}
