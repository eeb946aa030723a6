// What xjc's classes lose without a word is a warning here.
import {
  attribute,
  custom,
  element,
  extension,
  restriction,
  sequence,
  type,
} from "./compile.ts";
import { pluginRule } from "./plugins/support.ts";

const warns = (name, body, codes, flags = "", namespace) =>
  pluginRule(name, flags, body, [], { codes, namespace });
const any = (name) =>
  `<any processContents="lax">${custom(`<j:property name="${name}"/>`)}</any>`;
const base = (content, attributes) =>
  type("Base", `<sequence>${content}</sequence>`, attributes);

warns("a second wildcard", sequence(any("left") + any("right")), [
  "second-wildcard",
]);

warns(
  "a wildcard beside an inherited one",
  base(any("left")) +
    extension("T", "t:Base", `<sequence>${any("right")}</sequence>`),
  ["second-wildcard"],
);

warns(
  "a wildcard that extends mixed content",
  base(element("a", "int"), 'mixed="true"') +
    extension("T", "t:Base", "<sequence><any/></sequence>", 'mixed="true"'),
  ["elements-dropped"],
);

warns(
  "the attributes of a base that a mixed extension leaves",
  type("Base", attribute("id", "int")) +
    extension(
      "T",
      "t:Base",
      `<sequence>${element("a", "int")}</sequence>`,
      'mixed="true"',
    ),
  ["attributes-dropped"],
);

warns(
  "the conversion of a list's items",
  restriction(
    "Id",
    "string",
    "",
    custom('<j:javaType name="java.util.UUID" parseMethod="fromString"/>'),
  ) +
    '<simpleType name="Ids"><list itemType="t:Id"/></simpleType>' +
    sequence(element("a", "t:Ids") + element("b", "t:Ids")),
  ["list-adapter-dropped"],
);

const DATED = type("T", attribute("since", "date", 'default="2020-01-02"'));
warns("a default that no getter returns", DATED, ["default-not-returned"]);
warns(
  "no default is lost once a plugin sets it",
  DATED,
  [],
  "-Xdefault-value:all",
);

warns(
  "a superclass that inheritance replaces",
  type("Base") +
    type(
      "T",
      `${
        custom("<p:extends>a.Mine</p:extends>")
      }<complexContent><extension base="t:Base"/></complexContent>`,
    ),
  ["superclass-replaced"],
  "-Xinheritance",
  "urn:jaxb.jvnet.org:plugin:inheritance",
);
