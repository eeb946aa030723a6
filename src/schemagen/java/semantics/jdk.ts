/**
 * The classes of the JDK and the JAXB API that Java sources may use without
 * supplying them. No JDK is needed, since they are declared here, cut down to
 * what JAXB sees: supertypes, constants and bean properties. A public field
 * stands for a getter and setter, as `opaque` does for `getOpaque` and
 * `setOpaque`.
 */

const list = (base: string) => `class $<E> extends ${base}<E> {}`;
const map = (base: string) => `class $<K, V> extends ${base}<K, V> {}`;
const COLLECTION = "interface $<E> extends java.util.Collection<E> {}";
const MAP = "interface $<K, V> extends java.util.Map<K, V> {}";
const FINAL = "final class $ {}";
const ABSTRACT = "abstract class $ {}";
const adapter = (bound: string) =>
  `final class $ extends XmlAdapter<String, ${bound}> {}`;
const exception = (base: string) => `class $ extends java.lang.${base} {}`;
const atomic = (type: string) =>
  `class $ extends Number { public ${type} opaque, plain; }`;
const bounds = (type: string, min: string, max: string) =>
  `final class $ extends Number {
    static final ${type} MIN_VALUE = ${min}, MAX_VALUE = ${max}; }`;

/**
 * Java declarations by package, and then by class name. A key may list several
 * names, and `$` in the declaration stands for the name.
 */
type Library = Record<string, Record<string, string>>;

/** The packages that exist under both `javax.` and `jakarta.`. */
const BINDING: Library = {
  "xml.bind": {
    JAXBElement: "class $<T> { public boolean nil; public T value; }",
  },
  "xml.bind.annotation.adapters": {
    XmlAdapter: "abstract class $<V, B> {}",
    "CollapsedStringAdapter NormalizedStringAdapter": adapter("String"),
    HexBinaryAdapter: adapter("byte[]"),
  },
  "activation": { DataHandler: "class $ {}" },
};

const LIBRARY: Library = {
  "java.lang": {
    "Object": "class $ {}",
    "String Boolean Character StackTraceElement Void": FINAL,
    "Class": "final class $<T> {}",
    "Number Record AbstractStringBuilder": ABSTRACT,
    "Enum": "abstract class $<E> {}",
    "Float Double": "final class $ extends Number {}",
    "Byte": bounds("byte", "-128", "127"),
    "Short": bounds("short", "-32768", "32767"),
    "Integer": bounds("int", "0x80000000", "0x7fffffff"),
    "Long": bounds("long", "0x8000000000000000L", "0x7fffffffffffffffL"),
    "StringBuilder StringBuffer":
      "final class $ extends AbstractStringBuilder {}",
    "CharSequence Cloneable Runnable": "interface $ {}",
    "Comparable Iterable": "interface $<T> {}",
    "Throwable": "class $ { public StackTraceElement[] stackTrace; }",
    "Exception Error": "class $ extends Throwable {}",
    "RuntimeException InterruptedException CloneNotSupportedException":
      exception("Exception"),
    "IllegalArgumentException IllegalStateException SecurityException":
      exception("RuntimeException"),
    "UnsupportedOperationException NullPointerException ArithmeticException":
      exception("RuntimeException"),
    "IndexOutOfBoundsException ClassCastException": exception(
      "RuntimeException",
    ),
    "NumberFormatException": exception("IllegalArgumentException"),
  },
  "java.math": {
    "BigInteger BigDecimal": "class $ extends Number {}",
    "MathContext": FINAL,
    "RoundingMode": `enum $ { UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN,
      HALF_EVEN, UNNECESSARY }`,
  },
  "java.io": {
    "File": "class $ {}",
    "Serializable": "interface $ {}",
    "InputStream OutputStream Reader Writer": ABSTRACT,
    "IOException": exception("Exception"),
    "FileNotFoundException": "class $ extends IOException {}",
    "UncheckedIOException": exception("RuntimeException"),
  },
  "java.net": {
    "URI URL": FINAL,
    "InetAddress": "class $ {}",
    "Inet4Address Inet6Address": "final class $ extends InetAddress {}",
  },
  "java.nio.charset": { Charset: ABSTRACT },
  "java.nio.file": { Path: "interface $ {}" },
  "java.awt": { Image: ABSTRACT, Color: "class $ {}" },
  "java.sql": {
    "Date Time": "class $ extends java.util.Date {}",
    Timestamp: "class $ extends java.util.Date { public int nanos; }",
  },
  "java.time": {
    "Duration Instant LocalDate LocalDateTime LocalTime MonthDay": FINAL,
    "OffsetDateTime OffsetTime Period Year YearMonth ZonedDateTime": FINAL,
    "ZoneId": ABSTRACT,
    "ZoneOffset": "final class $ extends ZoneId {}",
    "DayOfWeek":
      "enum $ { MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY }",
    "Month": `enum $ { JANUARY, FEBRUARY, MARCH, APRIL, MAY, JUNE, JULY, AUGUST,
      SEPTEMBER, OCTOBER, NOVEMBER, DECEMBER }`,
  },
  "java.time.temporal": {
    ChronoUnit:
      `enum $ { NANOS, MICROS, MILLIS, SECONDS, MINUTES, HOURS, HALF_DAYS,
      DAYS, WEEKS, MONTHS, YEARS, DECADES, CENTURIES, MILLENNIA, ERAS, FOREVER }`,
  },
  "java.util": {
    "Collection": "interface $<E> extends Iterable<E> {}",
    "List Set Queue Deque SequencedCollection": COLLECTION,
    "SortedSet NavigableSet SequencedSet": "interface $<E> extends Set<E> {}",
    "AbstractCollection": "abstract class $<E> implements Collection<E> {}",
    "AbstractList":
      "abstract class $<E> extends AbstractCollection<E> implements List<E> {}",
    "AbstractSet":
      "abstract class $<E> extends AbstractCollection<E> implements Set<E> {}",
    "AbstractSequentialList": `abstract ${list("AbstractList")}`,
    "ArrayList Vector": list("AbstractList"),
    "LinkedList": list("AbstractSequentialList"),
    "Stack": list("Vector"),
    "ArrayDeque PriorityQueue": list("AbstractCollection"),
    "HashSet TreeSet EnumSet": list("AbstractSet"),
    "LinkedHashSet": list("HashSet"),
    "Map": "interface $<K, V> { interface Entry<K, V> {} }",
    "SortedMap NavigableMap SequencedMap": MAP,
    "AbstractMap": "abstract class $<K, V> implements Map<K, V> {}",
    "HashMap TreeMap EnumMap WeakHashMap IdentityHashMap": map("AbstractMap"),
    "LinkedHashMap": map("HashMap"),
    "Dictionary": "abstract class $<K, V> {}",
    "Hashtable":
      "class $<K, V> extends Dictionary<K, V> implements Map<K, V> {}",
    "Properties": "class $ extends Hashtable<Object, Object> {}",
    "Date BitSet Observable EventObject": "class $ {}",
    "NoSuchElementException": exception("RuntimeException"),
    "Calendar": ABSTRACT,
    "GregorianCalendar": "class $ extends Calendar {}",
    "TimeZone": "abstract class $ { public String ID; public int rawOffset; }",
    "UUID Locale Currency OptionalInt OptionalLong OptionalDouble": FINAL,
    "Optional": "final class $<T> {}",
  },
  "java.util.concurrent": {
    "BlockingQueue BlockingDeque": COLLECTION,
    "ConcurrentMap ConcurrentNavigableMap": MAP,
    "ConcurrentHashMap ConcurrentSkipListMap":
      "class $<K, V> extends java.util.AbstractMap<K, V> implements ConcurrentMap<K, V> {}",
    "CopyOnWriteArrayList": "class $<E> implements java.util.List<E> {}",
    "CopyOnWriteArraySet ConcurrentSkipListSet": list("java.util.AbstractSet"),
    "ConcurrentLinkedQueue ConcurrentLinkedDeque LinkedBlockingQueue": list(
      "java.util.AbstractCollection",
    ),
    "TimeUnit": `enum $ { NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS,
      MINUTES, HOURS, DAYS }`,
  },
  "java.util.concurrent.atomic": {
    AtomicInteger: atomic("int"),
    AtomicLong: atomic("long"),
    AtomicBoolean: "class $ { public boolean opaque, plain; }",
    AtomicReference: "class $<V> { public V opaque, plain; }",
  },
  "java.util.logging": { Level: "class $ {}" },
  "java.util.regex": { Pattern: FINAL },
  "javax.xml": {
    XMLConstants:
      `interface $ { String NULL_NS_URI = "", DEFAULT_NS_PREFIX = "",
      XML_NS_PREFIX = "xml", XML_NS_URI = "http://www.w3.org/XML/1998/namespace",
      W3C_XML_SCHEMA_NS_URI = "http://www.w3.org/2001/XMLSchema",
      W3C_XML_SCHEMA_INSTANCE_NS_URI = W3C_XML_SCHEMA_NS_URI + "-instance"; }`,
  },
  "javax.xml.datatype": { "Duration XMLGregorianCalendar": ABSTRACT },
  "javax.xml.namespace": { QName: "class $ {}" },
  "javax.xml.transform": { Source: "interface $ {}" },
  "org.w3c.dom": {
    Node: "interface $ {}",
    "Element Document": "interface $ extends Node {}",
  },
};

/** The source of a top-level class of the JDK or of the JAXB API, if we know it. */
export function jdkSource(
  packageName: string,
  name: string,
): string | undefined {
  const api = /^(?:javax|jakarta)\.(.*)/.exec(packageName)?.[1] ?? "";
  const classes = Object.hasOwn(LIBRARY, packageName)
    ? LIBRARY[packageName]
    : Object.hasOwn(BINDING, api) && BINDING[api];
  const found = Object.entries(classes)
    .find(([names]) => names.split(" ").includes(name));
  return found && `package ${packageName}; ${found[1].replace("$", name)}`;
}

/** One name for a class of the JAXB API, whether it is under javax or jakarta. */
export function apiName(className: string): string {
  return className.replace(/^javax(?=\.(xml\.bind|activation)\.)/, "jakarta");
}
