import { marshal, unmarshal } from "@bindery/jaxb/runtime";
import { elements } from "./generated/mod.ts";

const greeting = unmarshal(
  elements.greeting,
  '<greeting xmlns="http://example.org/greeting"><text>Hello</text></greeting>',
);
console.log(marshal(elements.greeting, { text: `${greeting.text}, again` }));
