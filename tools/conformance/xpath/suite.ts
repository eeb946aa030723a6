/** Runs the XPath 2.0 cases of the W3C's QT3 suite, in its own format. */
import { dirname, join } from "../../../src/io/paths.ts";
import { parseTree, type XmlElement } from "../../../src/xml/tree.ts";
import { XPathError } from "../../../src/xpath/mod.ts";
import { type Verdict, verdictOf } from "../cases.ts";
import { missOf } from "./assertions.ts";
import { type Declared, Setting } from "./setting.ts";

function read(path: string): XmlElement {
  return parseTree(Deno.readFileSync(path), path);
}

function named(parent: XmlElement, name: string): XmlElement[] {
  return parent.elements.filter(({ localName }) => localName === name);
}

function environmentsOf(parent: XmlElement): [string | undefined, Declared][] {
  return named(parent, "environment").map((element) => [
    element.get("name"),
    { element, folder: dirname(parent.file) },
  ]);
}

/** The folder holds `catalog.xml`. */
export async function judgeXPath(
  folder: string,
  isSelected: (id: string) => boolean,
): Promise<Verdict[]> {
  const catalog = read(join(folder, "catalog.xml"));
  const verdicts: Verdict[] = [];
  for (const entry of named(catalog, "test-set")) {
    const set = read(join(folder, entry.get("file") ?? ""));
    const known = new Map([...environmentsOf(catalog), ...environmentsOf(set)]);
    for (const testCase of named(set, "test-case")) {
      const id = `${set.get("name")} ${testCase.get("name")}`;
      if (!isSelected(id)) continue;
      const own = environmentsOf(testCase).at(0)?.[1];
      const reference = own?.element.get("ref");
      const declared = reference ? known.get(reference) : own;
      const ask = () => Promise.resolve(judge(testCase, declared));
      verdicts.push(await verdictOf(id, ask));
    }
  }
  return verdicts;
}

function judge(testCase: XmlElement, declared?: Declared): string | undefined {
  const setting = new Setting(testCase.file, declared);
  const test = named(testCase, "test")[0].text();
  let outcome;
  try {
    outcome = setting.evaluate(test);
  } catch (thrown) {
    if (!(thrown instanceof XPathError)) throw thrown;
    outcome = thrown;
  }
  const [assertion] = named(testCase, "result")[0].elements;
  const miss = missOf(assertion, outcome, setting);
  return miss && `${test.trim().replace(/\s+/g, " ").slice(0, 200)}: ${miss}`;
}
