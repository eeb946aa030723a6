import { marshal } from "@bindery/jaxb/runtime";
import { loadSchemas, validateXml } from "@bindery/jaxb/validator";
import content from "../schemas/greeting.xsd?raw";
import { elements } from "./generated/mod";

const xml = marshal(elements.greeting, { text: "Hello" }).replaceAll(
  "text>",
  "txt>",
);
loadSchemas({ systemId: "greeting.xsd", content })
  .then((schemas) => validateXml(schemas, { systemId: "a.xml", content: xml }))
  .then(([fault]) => console.log(fault.message));
