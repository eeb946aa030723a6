/** The flags that bear on the classes. */
import {
  at,
  bindings,
  type Case,
  complex,
  element,
  schema,
  strictSchema,
} from "../case.ts";
import { SAMPLER } from "./sampler.ts";

const SMALL = complex(
  "A",
  element("größe", 'type="xs:int"') + element("in", "", complex("", "")),
);

function flag(args: string, body = SAMPLER, files = {}): Case {
  return {
    name: `flag ${args}`,
    files: { "a.xsd": strictSchema(body), ...files },
    args,
  };
}

export const FLAGS: Case[] = [
  flag("-xmlschema -no-header -quiet"),
  flag("-npa"),
  flag("-enableIntrospection -contentForWildcard"),
  flag("-XexplicitAnnotation"),
  flag("-p forced.name", SMALL, {
    "b.xjb": bindings(
      at(
        "/xs:schema",
        '<j:schemaBindings><j:package name="loses"/></j:schemaBindings>',
      ),
    ),
  }),
  { ...flag("-encoding US-ASCII -readOnly -verbose", SMALL), only: "jakarta" },
  flag(
    "-XautoNameResolution",
    complex("a-b", element("x")) + complex("aB", element("y")) +
      complex("A_B", element("z")),
  ),
  flag(
    "-nv",
    complex("A", `${element("a", 'minOccurs="0"')}<xs:any minOccurs="0"/>`),
  ),
  flag("-Xsync-methods"),
  {
    ...flag("-mark-generated -noDate -Xann s.Made", SMALL, {
      "Made.java":
        'package s; public @interface Made { String value(); String comments() default ""; }',
    }),
    only: "jakarta",
  },
  flag("-extension -Xinject-code", SMALL, {
    "b.xjb": bindings(
      at(
        "xs:complexType",
        `<ci:code xmlns:ci="http://jaxb.dev.java.net/plugin/code-injector">
      public int getAnswer() { return 42; } // The end.</ci:code>`,
      ),
    ),
  }),
  {
    name: "flag -b and operands as folders",
    files: {
      "schemas/a.xsd": schema(SMALL),
      "schemas/deep/b.xsd": schema(complex("B", ""), "urn:b"),
      "bindings/deep/b.xjb": bindings(
        '<j:globalBindings localScoping="toplevel"/>',
      ),
    },
    args: "-extension -b ./bindings ./schemas/",
  },
  flag('-p ""', SMALL),
  { ...flag("-m org.example.orders", SMALL), only: "jakarta" },
];
