/** The suite's assertions on a case's result. An error must have the expected code. */
import { dirname, join } from "../../../src/io/paths.ts";
import { collapse } from "../../../src/datatypes/white-space.ts";
import type { XmlElement } from "../../../src/xml/tree.ts";
import {
  parseDocument,
  type Sequence,
  stringOf,
  XPathError,
} from "../../../src/xpath/mod.ts";
import { serialize } from "../../../src/xpath/tree/serialize.ts";
import { describeSequence } from "../../../src/xpath/values/items.ts";
import type { Setting } from "./setting.ts";

/** Undefined when the assertion holds. */
export function missOf(
  assertion: XmlElement,
  outcome: Sequence | XPathError,
  setting: Setting,
): string | undefined {
  const { localName: kind, elements } = assertion;
  if (kind === "all-of" || kind === "any-of") {
    const misses = elements.flatMap((one) =>
      missOf(one, outcome, setting) ?? []
    );
    return kind === "any-of" && misses.length < elements.length
      ? undefined
      : misses[0];
  }
  const code = assertion.get("code");
  const expected = `expected ${kind} ${
    code ?? collapse(assertion.text()).slice(0, 80)
  }`;
  if (outcome instanceof XPathError) {
    const isExpected = code === outcome.code || code === "*";
    return isExpected
      ? undefined
      : `${expected}, got ${outcome.code} (${outcome.message})`;
  }
  setting.variables.set("result", outcome);
  try {
    if (holds(assertion, outcome, setting)) return undefined;
  } catch (thrown) {
    if (!(thrown instanceof XPathError)) throw thrown;
    return `${expected}, which gives ${thrown.code}`;
  }
  return `${expected}, got ${describeSequence(outcome)}`;
}

function holds(
  assertion: XmlElement,
  result: Sequence,
  setting: Setting,
): boolean {
  const text = assertion.text();
  const isTrue = (test: string) =>
    setting.evaluate(`boolean(${test})`)[0] === true;
  switch (assertion.localName) {
    case "error":
      return false;
    case "assert-true":
    case "assert-false":
      return result.length === 1 &&
        result[0] === (assertion.localName === "assert-true");
    case "assert-empty":
      return result.length === 0;
    case "assert-count":
      return result.length === Number(text);
    case "assert":
      return isTrue(`(${text})`);
    case "assert-type":
      return isTrue(`$result instance of ${text}`);
    case "assert-eq":
      return isTrue(`$result = (${text}) or deep-equal($result, (${text}))`) &&
        result.length === 1;
    case "assert-deep-eq":
      return isTrue(`deep-equal($result, (${text}))`);
    case "assert-permutation":
      return result.length === setting.evaluate(text).length && isTrue(
        `every $a in (${text}) satisfies count($result[deep-equal(., $a)]) = ` +
          `count((${text})[deep-equal(., $a)])`,
      );
    case "assert-string-value": {
      const found = result.map(stringOf).join(" ");
      return assertion.get("normalize-space") === "true"
        ? collapse(found) === collapse(text)
        : found === text;
    }
    case "assert-xml": {
      const file = assertion.get("file");
      const xml = file
        ? Deno.readTextFileSync(join(dirname(assertion.file), file))
        : text;
      const wrap = (content: string) => [parseDocument(`<w>${content}</w>`)];
      setting.variables.set("found", wrap(serialize(result)));
      setting.variables.set(
        "wanted",
        wrap(xml.replace(/^<\?xml.*?\?>\s*/, "")),
      );
      return isTrue("deep-equal($found, $wanted)");
    }
  }
  throw new Error(`Unknown assertion ${assertion.localName}`);
}
