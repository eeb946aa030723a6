package collections;

import jakarta.xml.bind.annotation.*;
import java.util.*;

class Shelf {
    public List<String> labels;
    public Set<? extends Jar> jars;
    public List<? super Jar> wide;
    @SuppressWarnings("rawtypes")
    public List raw;
    public int[] counts;
    public Byte[] boxedBytes;
    public int rows[][];
    public List<Jar[]> stacks;
    public Map<String, Jar> byLabel;
    @XmlElementWrapper(name = "stock", nillable = true)
    public TreeMap<Integer, String[]> byNumber;
    @XmlElementWrapper(name = "lids", required = true, nillable = true)
    @XmlElement(name = "lid", required = true)
    public List<String> lids;
    @XmlList
    public List<Integer> sizes;
    @XmlAttribute
    public double[] weights;
}

class Jar {}

class Crate<T extends Jar & Comparable<T>, U> {
    public T first;
    public T[] others;
    public U note;
}
