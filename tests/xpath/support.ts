import { XSD_NAMESPACE } from "../../src/xml/names.ts";
import {
  CompiledXPath,
  Environment,
  parseDocument,
  parseXPath,
  stringOf,
  XPathError,
} from "../../src/xpath/mod.ts";

const PREFIXES = { xs: XSD_NAMESPACE, p: "urn:p" };

export const SHOP = parseDocument(
  `<?style a?><shop xmlns:p="urn:p" xml:lang="en-GB"><!--open-->` +
    `<line id="a" price="1.10">one</line><line id="b" price="2.20">two<p:note>!</p:note></line>` +
    `<line xml:id="c" price="10"/><total>13.30</total></shop>`,
);

export function parse(text, context = {}) {
  return parseXPath(text, {
    namespace: (prefix) => PREFIXES[prefix],
    ...context,
  });
}

/** The items' strings with spaces between, or the error's code. */
export function show(
  text,
  node = SHOP,
  options = {},
  environment = new Environment(),
) {
  try {
    // Through JSON, since generated code stores expressions so.
    const expression = JSON.parse(JSON.stringify(parse(text, options)));
    return new CompiledXPath(expression, options).evaluate(node, environment)
      .map(stringOf).join(" ");
  } catch (thrown) {
    if (thrown instanceof XPathError) return thrown.code;
    throw thrown;
  }
}
