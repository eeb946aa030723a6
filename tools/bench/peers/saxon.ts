/** Saxon-HE, on the stylesheet that SchXslt compiles from the rules ahead of time. */
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Bench, benchPath } from "../bench.ts";
import { type Command, run } from "../process.ts";
import { jarsOf } from "./jvm.ts";

const SAXON_VERSION = "12.10";
const SCHXSLT_VERSION = "1.10.1";

export interface SaxonCommands {
  once(document: string): Command;
  warm(turns: number, document: string): Command;
}

export async function saxonFor(
  bench: Bench,
  rules: string,
): Promise<SaxonCommands> {
  const jars = await jarsOf(bench, `saxon-${SAXON_VERSION}`, [
    ["net.sf.saxon", "Saxon-HE", SAXON_VERSION],
    ["name.dmaus.schxslt", "schxslt", SCHXSLT_VERSION],
  ]);
  const folder = bench.folder("saxon");
  const java = ["java", "-cp", [folder, jars].join(delimiter)];
  const transform = [...java, "net.sf.saxon.Transform"];
  const schxslt =
    jars.split(delimiter).find((jar) => /schxslt-[\d.]+jar$/.test(jar)) ?? "";
  const stylesheet = join(folder, "rules.xsl");
  await run([
    // SchXslt recurses once for each parameter of an abstract pattern.
    ...transform.toSpliced(1, 0, "-Xss64m"),
    `-s:${rules}`,
    `-xsl:jar:${pathToFileURL(schxslt)}!/xslt/2.0/pipeline-for-svrl.xsl`,
    `-o:${stylesheet}`,
    // Saxon then reports only the failures, as we do.
    "schxslt.svrl.compact=true",
  ]);
  await run([
    "javac",
    "-cp",
    jars,
    "-d",
    folder,
    benchPath("peers/WarmRules.java"),
  ]);
  return {
    once: (document) => [...transform, `-s:${document}`, `-xsl:${stylesheet}`],
    warm: (
      turns,
      document,
    ) => [...java, "WarmRules", `${turns}`, stylesheet, document],
  };
}
