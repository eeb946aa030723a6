/** The suites of XPath, Schematron and XML: see docs/reference/schematron.md and docs/reference/dtd.md. */
import { statusOf } from "../../src/io/files.ts";
import { join } from "../../src/io/paths.ts";
import { surprisesIn } from "./compare.ts";
import known from "./known-query-misses.json" with { type: "json" };
import knownOfXml from "./known-xml-misses.json" with { type: "json" };
import { judgeSchematron } from "./schematron.ts";
import { judgeXml } from "./xml-suite.ts";
import { judgeXPath } from "./xpath/suite.ts";

/** Each is known by a path that its folder holds. */
const SUITES = [
  { name: "XML", mark: "xmlconf.xml", folder: ".", judge: judgeXml },
  { name: "XPath", mark: "fn/abs.xml", folder: ".", judge: judgeXPath },
  { name: "Schematron", mark: "svrl", folder: ".", judge: judgeSchematron },
  {
    name: "Schematron",
    mark: "conformance/svrl",
    folder: "conformance",
    judge: judgeSchematron,
  },
];

/** Gives the exit code, or undefined when the path holds none of them. */
export async function runQuerySuite(
  path: string,
  parts: readonly string[],
): Promise<number | undefined> {
  if (statusOf(path)?.kind !== "folder") return undefined;
  const suite = SUITES.find(({ mark }) => statusOf(join(path, mark)));
  if (!suite) return undefined;
  const verdicts = await suite.judge(
    join(path, suite.folder),
    (id) => parts.length === 0 || parts.some((part) => id.includes(part)),
  );
  if (verdicts.length === 0) {
    console.error(`No case of ${path} is selected`);
    return 2;
  }
  const surprises = surprisesIn(verdicts, [...known, ...knownOfXml]);
  for (const line of surprises) console.log(line);
  const wrong = verdicts.filter(({ miss }) => miss !== undefined).length;
  console.log(
    `${suite.name}: ${wrong} wrong of ${verdicts.length}, ${surprises.length} unexpected`,
  );
  return surprises.length === 0 ? 0 : 1;
}
