/** The plugins and our own options, tried under the real JAXB runtime. */
import {
  at,
  attribute,
  bindings,
  type Case,
  complex,
  element,
  extension,
  schema,
  simple,
  values,
} from "../case.ts";

const NOTEBOOK = `
  ${
  element(
    "book",
    "",
    complex("", element("page", 'type="t:Page" maxOccurs="unbounded"')),
  )
}
  ${
  complex(
    "Page",
    `${element("title", 'type="xs:string" default="Untitled" minOccurs="0"')}
    ${element("URL", 'type="xs:anyURI" minOccurs="0"')}
    ${element("price", 'type="xs:decimal" default="1.50" minOccurs="0"')}
    ${element("ink", 'type="t:Ink" default="blue" minOccurs="0"')}
    ${element("line", 'type="xs:int" minOccurs="0" maxOccurs="unbounded"')}
    ${element("scan", 'type="xs:base64Binary" minOccurs="0"')}
    <xs:choice minOccurs="0" maxOccurs="unbounded">${
      element("x", 'type="xs:string"')
    }${element("y", 'type="xs:string"')}${
      element("see", 'type="xs:IDREF"')
    }</xs:choice>
    <xs:any namespace="##other" processContents="lax" minOccurs="0"/>`,
    `${attribute("id", 'type="xs:ID"')}${attribute("next", 'type="xs:IDREF"')}
    ${attribute("tags", 'type="xs:NMTOKENS"')}${
      attribute("copies", 'type="xs:int" default="1"')
    }<xs:anyAttribute namespace="##other"/>`,
  )
}
  ${extension("Cover", "t:Page", element("hard", 'type="xs:boolean"'))}
  ${simple("Ink", "xs:string", values("blue", "red"))}`;

/** Two pages that refer to each other, with each kind of value that lacks an `equals`. */
const FULL =
  `"<book xmlns='urn:t'><page id='a' next='b' tags='p q'><title>One</title><URL>u</URL>"
  + "<line>1</line><line>2</line><scan>AQI=</scan><x>ex</x><y>why</y><o:z xmlns:o='urn:o' k='v'>deep</o:z></page>"
  + "<page id='b' next='a'><see>b</see></page></book>"`;

function behaviour(
  flags: string,
  check: string,
  files: Case["files"] = {},
): Case {
  return {
    name: `behaviour ${flags}`,
    kind: "behaviour",
    args: `-extension ${flags}`,
    files: {
      "a.xsd": schema(NOTEBOOK),
      "Behaviour.java": `import java.util.*; import t.*;
        public class Behaviour extends Check {
          static final String FULL = ${FULL.replaceAll("\n", "")};
          protected void check() throws Exception { ${check} }
        }`,
      ...files,
    },
  };
}

function plugin(namespace: string, ...customisations: string[]): Case["files"] {
  return {
    "b.xjb": bindings(customisations.join("")).replace(
      " ",
      ` xmlns:p="${namespace}" `,
    ),
  };
}

const PAGE = "xs:complexType[@name='Page']";
const TITLE = "//xs:element[@name='title']";
const EQUALITY = `
  Book book = read(FULL);
  same(book, read(FULL));
  same(book, read(FULL.replace("o:z", "p:z").replace("xmlns:o", "xmlns:p")));
  same(book.hashCode(), read(FULL).hashCode());
  for (String change : "One>Two,AQI>AQM,ex<>ey<,deep>down,'v'>'w',p q>p,next='b'>next='a',2<>3<".split(",")) {
    String[] pair = change.split(">");
    same(book.equals(read(FULL.replace(pair[0], pair[1]))), false);
  }
  Page touched = new Page();
  touched.getLine();
  same(touched, new Page());
  same(new Page().equals(new Cover()), false);
  Cover titled = new Cover();
  titled.setTitle("x");
  same(titled.equals(new Cover()), false);
  same(write(book), write(read(FULL)));`;

export const BEHAVIOURS: Case[] = [
  behaviour("-Xequals -XhashCode", EQUALITY),
  behaviour("-XsimpleEquals -XsimpleHashCode -Xpropertyaccessors", EQUALITY),
  behaviour(
    "-Xequals -XtoString",
    `
    Page page = this.<Book>read(FULL).getPage().get(0);
    same(page.toString(), "Page[url=u, price=null, ink=null, line=[1, 2], scan=base64=AQI=, "
      + "xOrYOrSee=[{urn:t}x=ex, {urn:t}y=why], any={urn:o}z=[k=v, deep], id=a, next=b, tags=[p, q], copies=null, otherAttributes=null]");
    same(new Cover().toString().matches("Cover.Page.*], hard=false]"), true);
    same(page, this.<Book>read(FULL.replace("One", "Two")).getPage().get(0));`,
    plugin(
      "http://jaxb2-commons.dev.java.net/basic",
      at(TITLE, "<p:ignored/>"),
    ),
  ),
  behaviour(
    "-Xfluent-api",
    `
    Cover cover = new Cover().withTitle("T").withLine(1, 2).withLine(List.of(3)).withHard(true);
    same(cover.getLine(), List.of(1, 2, 3));
    same(write(new Book().withPage(new Page().withCopies(2))), "<book xmlns='urn:t'><page copies='2'/></book>");`,
  ),
  behaviour(
    "-Xsetters",
    `
    Page page = new Page();
    page.setLine(List.of(1));
    page.getLine().add(2);
    page.setLine(page.getLine());
    same(page.getLine(), List.of(1, 2));
    page.setLine(null);
    same(page.getLine(), List.of());`,
  ),
  behaviour(
    "-Xsetters -Xsetters-mode=direct -Xfluent-api",
    `
    List<Integer> lines = new ArrayList<>();
    same(new Cover().withLine(lines).getLine() == lines, true);`,
  ),
  behaviour(
    "-Xvalue-constructor",
    `
    Cover cover = new Cover("T", null, null, Ink.RED, List.of(1), null, null, null, "a", null, null, 3, Map.of(), true);
    same(List.of(cover.getTitle(), cover.getCopies(), cover.isHard()), List.of("T", 3, true));
    same(this.<Book>read(write(new Book(List.of(cover)))).getPage().get(0).getInk(), Ink.RED);`,
  ),
  behaviour(
    "-Xdefault-value",
    `
    same(write(read("<book xmlns='urn:t'><page/></book>")),
      "<book xmlns='urn:t'><page><title>Untitled</title><price>1.50</price><ink>blue</ink></page></book>");`,
  ),
  behaviour(
    "-Xdefault-value:all",
    `
    same(write(read("<book xmlns='urn:t'><page/></book>")).contains("<page copies='1'>"), true);`,
  ),
  behaviour(
    "-Xinheritance",
    `
    Random book = read(FULL);
    Cloneable[] all = { new Cover(), Ink.RED, new ObjectFactory() };
    same(new Page() instanceof s.Tagged<String>, true);`,
    {
      "Tagged.java":
        "package s; public interface Tagged<T> { java.util.List<T> getTags(); }",
      ...plugin(
        "urn:jaxb.jvnet.org:plugin:inheritance",
        at(
          "xs:element[@name='book']",
          "<p:extends>java.util.Random</p:extends>",
        ),
        at(
          PAGE,
          "<p:implements>s.Tagged&lt;String></p:implements><p:implements>Cloneable</p:implements>",
        ),
        at("xs:simpleType", "<p:implements>java.lang.Cloneable</p:implements>"),
        at(
          ".",
          '<p:objectFactory packageName="t"><p:implements>java.lang.Cloneable</p:implements></p:objectFactory>',
        ),
      ),
    },
  ),
  behaviour(
    "-Xannotate",
    `
    same(write(new Page()).startsWith("<leaf xmlns='urn:t'>"), true);
    same(Page.class.getMethod("getTitle").getAnnotation(s.Label.class).value()[1], "b, (c)");
    same(Page.class.getDeclaredField("title").getAnnotation(jakarta.xml.bind.annotation.XmlElement.class).nillable(), true);
    same(Page.class.getMethod("setTitle", String.class).getParameterAnnotations()[0].length, 1);
    same(Ink.class.getField("BLUE").isAnnotationPresent(Deprecated.class), true);
    same(Page.class.getPackage().isAnnotationPresent(s.Label.class), true);`,
    {
      "Label.java": `package s; import java.lang.annotation.*;
      @Retention(RetentionPolicy.RUNTIME) public @interface Label { String[] value() default {}; }`,
      ...plugin(
        "http://annox.dev.java.net",
        at(
          PAGE,
          `<p:annotate><p:annotate p:class="jakarta.xml.bind.annotation.XmlRootElement" name="leaf"/></p:annotate>
        <p:annotatePackage>@s.Label</p:annotatePackage>`,
        ),
        at(
          TITLE,
          `<p:annotate>@s.Label({"a", "b, (c)"})</p:annotate>
        <p:annotate target="field">@jakarta.xml.bind.annotation.XmlElement(nillable = true)</p:annotate>
        <p:annotate target="setter-parameter">@s.Label()</p:annotate>`,
        ),
        at(
          "//xs:enumeration[1]",
          "<p:annotateEnumConstant>@java.lang.Deprecated</p:annotateEnumConstant>",
        ),
      ),
    },
  ),
  behaviour(
    "-Xnamespace-prefix",
    `same(write(new Book()), "<nb:book xmlns:nb='urn:t'/>");`,
    plugin(
      "http://jaxb2-commons.dev.java.net/namespace-prefix",
      at(".", '<p:prefix name="nb"/>'),
    ),
  ),
  behaviour(
    "-Xinject-code -Xsync-methods",
    `
    same(this.<Book>read(FULL).getPage().get(0).lines(), 2);
    same(java.lang.reflect.Modifier.isSynchronized(Page.class.getMethod("getLine").getModifiers()), true);`,
    plugin(
      "http://jaxb.dev.java.net/plugin/code-injector",
      at(
        PAGE,
        "<p:code>public int lines() { return getLine().size(); }</p:code>",
      ),
    ),
  ),
  behaviour(
    "-Xpropertyaccessors",
    `
    String xml = "<book xmlns='urn:t'><page id='a' next='a'><URL>u</URL><line>1</line><y>why</y></page></book>";
    same(write(read(xml)).length(), xml.length());
    Book book = new Book() { public List<Page> getPage() { return List.of(new Page()); } };
    same(write(book), "<book xmlns='urn:t'><page/></book>");`,
  ),
  {
    ...behaviour(
      "-mark-generated",
      `same(this.<Book>read(FULL).getPage().size(), 2);`,
    ),
    only: "jakarta",
  },
  behaviour(
    "--no-xml-see-also",
    `
    same(Page.class.isAnnotationPresent(jakarta.xml.bind.annotation.XmlSeeAlso.class), false);
    same(this.<Book>read(FULL).getPage().size(), 2);`,
  ),
  behaviour(
    "--java-time",
    `
    String xml = "<times xmlns='urn:t'><dateTime>2024-02-29T10:00:00+01:00</dateTime><date>2024-02-29</date>"
      + "<time>10:00:00Z</time><duration>PT1H30M</duration><gYear>2024</gYear><gYearMonth>2024-02</gYearMonth>"
      + "<gMonth>--02</gMonth><gMonthDay>--02-29</gMonthDay></times>";
    Times times = read(xml);
    same(times.getDateTime(), java.time.OffsetDateTime.parse("2024-02-29T10:00+01:00"));
    same(times.getDate(), java.time.LocalDate.of(2024, 2, 29));
    same(times.getDuration(), java.time.Duration.ofMinutes(90));
    same(times.getSince(), java.time.LocalDate.of(2000, 1, 1));
    same(write(times), xml);`,
    {
      "a.xsd": schema(
        element(
          "times",
          "",
          complex(
            "",
            [
              "dateTime",
              "date",
              "time",
              "duration",
              "gYear",
              "gYearMonth",
              "gMonth",
              "gMonthDay",
            ].map((name) => element(name, `type="xs:${name}"`)).join(""),
            attribute("since", 'type="xs:date" default="2000-01-01"'),
          ),
        ),
      ),
    },
  ),
];
