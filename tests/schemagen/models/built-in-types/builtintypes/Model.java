package builtintypes;

import java.math.*;
import java.util.*;
import javax.xml.datatype.*;
import javax.xml.namespace.QName;

class Values {
    public boolean flag;
    public Boolean boxedFlag;
    public byte tiny;
    public short small;
    public int count;
    public long large;
    public float ratio;
    public double precise;
    public char letter;
    public String text;
    public BigInteger whole;
    public BigDecimal exact;
    public Date date;
    public Calendar calendar;
    public XMLGregorianCalendar anyDate;
    public Duration duration;
    public QName name;
    public UUID uuid;
    public java.net.URI uri;
    public java.net.URL url;
    public java.io.File file;
    public Class<?> type;
    public byte[] bytes;
    public java.awt.Image image;
    public jakarta.activation.DataHandler handler;
    public javax.xml.transform.Source source;
    public Object anything;
}

/** JAXB takes other classes of the JDK for beans. */
class Opaque extends ArrayList<String> {
    public java.time.LocalDate day;
    public java.time.DayOfWeek weekday;
    public Number number;
}
