package accessors;

import jakarta.xml.bind.annotation.*;
import java.util.*;

class Bean {
    public int zeta;
    public final int fixed = 1;
    public static int shared;
    public transient int passing;
    protected int hidden;
    @XmlTransient
    public int ignored;

    public String getURL() { return null; }
    public void setURL(String url) {}
    public boolean isOpen() { return true; }
    public Bean setOpen(boolean open) { return this; }
    public String getAlpha() { return null; }
    public void setAlpha(int other) {}
    public void setAlpha(String alpha) {}
    public String getReadOnly() { return null; }
    String getInternal() { return null; }
    void setInternal(String internal) {}
    @XmlElement
    private List<String> getNotes() { return null; }
    @XmlAttribute(name = "written")
    void setWriteOnly(String value) {}
    @XmlAttribute
    static final String FORMAT_VERSION = "1";
}

class Overriding extends Bean {
    @Override
    public String getURL() { return null; }
    @Override
    public void setURL(String url) {}
    public void setReadOnly(String value) {}
    @Override
    public String getReadOnly() { return null; }
}

@XmlAccessorType(XmlAccessType.FIELD)
class Fields {
    private int kept;

    public int getPassedOver() { return 0; }
    public void setPassedOver(int value) {}
    @XmlElement
    public int getAnnotated() { return 0; }
    public void setAnnotated(int value) {}
}

class InheritsAccess extends Fields {
    private int alsoKept;
}

@XmlAccessorType(XmlAccessType.PROPERTY)
class Pairs {
    public int field;

    private int getSecret() { return 0; }
    private void setSecret(int value) {}
    public int getPlain() { return 0; }
    public void setPlain(int value) {}
}

@XmlAccessorType(XmlAccessType.NONE)
class Chosen {
    public int left;
    @XmlElement
    int taken;
}
