/**
 * Checks the XPath `test` of each assertion and type alternative (XPath Valid,
 * Structures 1.1 §3.13.6.2). Loaded only for schemas that have such tests.
 */
import { collapse } from "../../datatypes/white-space.ts";
import { enableXPathTests } from "../../validator/xpath-tests/mod.ts";
import { parseTest } from "../../validator/xpath-tests/test.ts";
import { XPathError } from "../../xpath/mod.ts";
import type { Build } from "../build/build.ts";

const PREFIX_HINT = "Declare the prefix with xmlns on the schema element.";

/**
 * Reports each test that does not parse. It also enables XPath in the
 * datatypes, since the schema's own defaults and enumerations must pass their
 * assertions before any document is validated.
 */
export function checkXPathTests({ drafts, report }: Build): void {
  enableXPathTests();
  for (const [test, node] of drafts.tests) {
    try {
      parseTest(
        test,
        node.localName === "alternative" ? "alternative" : "assertion",
      );
    } catch (thrown) {
      if (!(thrown instanceof XPathError)) throw thrown;
      const {
        code,
        message,
        offset,
        hint = code === "XPST0081" ? PREFIX_HINT : undefined,
      } = thrown;
      const where = offset === undefined ? "" : ` at character ${offset + 1}`;
      report.error(
        "invalid-xpath",
        `The test \`${
          collapse(test.test)
        }\` is wrong${where}: ${message} (${code})`,
        node.attribute("test"),
        hint ? { hint } : {},
      );
    }
  }
}
