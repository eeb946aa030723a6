const ADAPTER = `class ToText extends XmlAdapter<String, Date> {
  public String marshal(Date d) { return null; }
  public Date unmarshal(String s) { return null; } }`;

/** Java that compiles and that JAXB refuses: a name, our code, and the source, faulty in line 2. */
export const REFUSALS: readonly (readonly [string, string, string])[] = [
  [
    "a field and a bean property of one name",
    "duplicate-property",
    "class A { public int a;\n public int getA() { return 0; } public void setA(int a) {} }",
  ],
  [
    "two types of one name",
    "duplicate-type",
    '@XmlType(name = "x") class A {}\n @XmlType(name = "x") class B {}',
  ],
  [
    "an unknown name in propOrder",
    "prop-order",
    '\n@XmlType(propOrder = {"a", "b"}) class A { public int a; }',
  ],
  [
    "a name twice in propOrder",
    "prop-order",
    '\n@XmlType(propOrder = {"a", "a"}) class A { public int a; }',
  ],
  [
    "an element missing from propOrder",
    "prop-order",
    '@XmlType(propOrder = "a") class A { public int a;\n public int b; }',
  ],
  [
    "XmlValue beside an element",
    "value-beside-elements",
    "class A { @XmlValue public int a;\n public int b; }",
  ],
  [
    "XmlValue twice",
    "duplicate-property",
    "class A { @XmlValue public int a;\n @XmlValue public int b; }",
  ],
  [
    "XmlValue in a subclass",
    "value-in-subclass",
    "class A {} class B extends A {\n @XmlValue public int b; }",
  ],
  [
    "XmlAnyAttribute in a class and its base",
    "duplicate-property",
    "class A { @XmlAnyAttribute Map<Object, String> a; } class B extends A {\n @XmlAnyAttribute Map<Object, String> b; }",
  ],
  [
    "XmlAnyAttribute on a string",
    "misplaced-annotation",
    "class A {\n @XmlAnyAttribute String a; }",
  ],
  ["a complex attribute", "not-simple", "class A {\n @XmlAttribute A a; }"],
  [
    "a list of complex items",
    "not-simple",
    "class A {\n @XmlList List<A> a; }",
  ],
  [
    "XmlList on one value",
    "misplaced-annotation",
    "class A {\n @XmlList int a; }",
  ],
  [
    "a wrapper around one value",
    "misplaced-annotation",
    "class A {\n @XmlElementWrapper int a; }",
  ],
  [
    "an element that is an attribute too",
    "conflicting-annotations",
    "class A { @XmlElement\n @XmlAttribute int a; }",
  ],
  [
    "a wrapped attribute",
    "conflicting-annotations",
    "class A { @XmlAttribute\n @XmlElementWrapper int[] a; }",
  ],
  [
    "one annotation on getter and setter",
    "conflicting-annotations",
    "class A { @XmlElement int getA() { return 0; }\n @XmlElement void setA(int a) {} }",
  ],
  [
    "an annotated method that is no accessor",
    "misplaced-annotation",
    "class A {\n @XmlElement int size() { return 0; } }",
  ],
  [
    "an annotated transient field",
    "misplaced-annotation",
    "class A {\n @XmlElement transient int a; }",
  ],
  ["an interface", "unmappable-type", "class A {\n public Runnable a; }"],
  [
    "a list in a map",
    "unmappable-type",
    "class A {\n public Map<String, List<String>> a; }",
  ],
  ["an inner class", "unmappable-type", "class A { class B {}\n public B b; }"],
  [
    "a root without a plain constructor",
    "no-constructor",
    "@XmlRootElement\n class A { A(int a) {} }",
  ],
  [
    "a missing factory method",
    "no-constructor",
    '\n@XmlType(factoryMethod = "make") class A {}',
  ],
  ["XmlID on a number", "misplaced-annotation", "class A {\n @XmlID int a; }"],
  [
    "XmlIDREF to a class without an id",
    "no-id",
    "class A {\n @XmlIDREF A a; }",
  ],
  [
    "a reference to no root element",
    "unknown-element",
    "class A {\n @XmlElementRef A a; }",
  ],
  [
    "a reference to no declaration",
    "unknown-element",
    'class A {\n @XmlElementRef(name = "a") JAXBElement<String> a; }',
  ],
  [
    "an unknown substitution head",
    "unknown-element",
    '@XmlRegistry class F {\n @XmlElementDecl(name = "a", substitutionHeadName = "b") public JAXBElement<String> a(String s) { return null; } }',
  ],
  [
    "an element declared twice",
    "duplicate-element",
    '@XmlRegistry class F { @XmlElementDecl(name = "a") public JAXBElement<String> a(String s) { return null; }\n @XmlElementDecl(name = "a") public JAXBElement<String> b(String s) { return null; } }',
  ],
  [
    "a declaration that returns no JAXBElement",
    "element-declaration",
    '@XmlRegistry class F {\n @XmlElementDecl(name = "a") public String a(String s) { return null; } }',
  ],
  [
    "an adapter for another type",
    "adapter",
    `class A {\n @XmlJavaTypeAdapter(ToText.class) String a; } ${ADAPTER}`,
  ],
  [
    "an enum constant that is no number",
    "enum-value",
    "@XmlEnum(Integer.class)\n enum A { ONE }",
  ],
  [
    "a bad MIME type",
    "mime-type",
    'class A {\n @XmlMimeType("png") byte[] a; }',
  ],
  [
    "an anonymous base class",
    "anonymous-base",
    '@XmlType(name = "") class A {}\n class B extends A {}',
  ],
  [
    "an anonymous type in itself",
    "anonymous-cycle",
    'class A { public B b; } @XmlType(name = "")\n class B { public B b; }',
  ],
  [
    "a root element under Lombok's @Value",
    "no-constructor",
    "@XmlRootElement @lombok.Value\n class A { int a; }",
  ],
  [
    "a root element under @Data with a final field",
    "no-constructor",
    "@XmlRootElement @lombok.Data\n class A { final int a; }",
  ],
  [
    "a root element under @Data with a field that is never null",
    "no-constructor",
    "@XmlRootElement @lombok.Data\n class A { @lombok.NonNull String a; }",
  ],
  [
    "a root element under @Builder",
    "no-constructor",
    "@XmlRootElement @lombok.Data @lombok.Builder\n class A { int a; }",
  ],
  [
    "a root element under @SuperBuilder",
    "no-constructor",
    "@XmlRootElement @lombok.experimental.SuperBuilder\n class A {}",
  ],
  [
    "a root element under @AllArgsConstructor",
    "no-constructor",
    "@XmlRootElement @lombok.AllArgsConstructor\n class A { int a; }",
  ],
  [
    "an annotation on a fluent getter",
    "misplaced-annotation",
    "class A { @lombok.experimental.Accessors(fluent = true) @lombok.Getter(onMethod_ = @XmlElement)\n int a; }",
  ],
  [
    "an annotation on the method of @With",
    "misplaced-annotation",
    "@lombok.AllArgsConstructor class A { @lombok.With(onMethod_ = @XmlElement)\n int a; }",
  ],
  [
    "the lock of @Locked under field access",
    "unmappable-type",
    "@XmlAccessorType(XmlAccessType.FIELD) class A {\n @lombok.Locked void a() {} }",
  ],
];
