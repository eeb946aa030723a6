package jdkclasses;

import jakarta.xml.bind.annotation.adapters.*;
import java.io.*;
import java.math.RoundingMode;
import java.nio.file.*;
import java.time.LocalDate;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.*;

class Job {
    public RoundingMode rounding;
    public AtomicInteger attempts;
    public Failure failure;
    @XmlJavaTypeAdapter(PathText.class)
    public Path log;
    @XmlJavaTypeAdapter(TemporalText.class)
    public LocalDate day;
    @XmlJavaTypeAdapter(SerialText.class)
    public Locale locale;
    @XmlJavaTypeAdapter(ChecksumText.class)
    public java.util.zip.CRC32 checksum;
}

class Failure extends IOException {
    public int status;
}

abstract class Text<T> extends XmlAdapter<String, T> {
    public String marshal(T value) { return null; }
    public T unmarshal(String text) { return null; }
}

class PathText extends Text<Path> {}
class TemporalText extends Text<TemporalAccessor> {}
class SerialText extends Text<Serializable> {}
class ChecksumText extends Text<CRC32> {}
