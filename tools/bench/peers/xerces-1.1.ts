/** The XSD 1.1 build of Xerces-J, as eXist-db publishes it for Maven. */
import { delimiter } from "node:path";
import { type Bench, benchPath } from "../bench.ts";
import { type Command, run } from "../process.ts";
import { jarsOf } from "./jvm.ts";

/** To be followed by a schema and a document. */
export async function xerces11Command(bench: Bench): Promise<Command> {
  const jars = await jarsOf(bench, "xerces-2.12.2-xsd11", [
    [
      "org.exist-db.thirdparty.xerces",
      "xercesImpl",
      "2.12.2",
      "xml-schema-1.1",
    ],
    ["org.exist-db.thirdparty.org.eclipse.wst.xml", "xpath2", "1.2.0"],
    ["edu.princeton.cup", "java-cup", "10k"],
  ]);
  const classes = bench.folder("java", "xerces-1.1");
  await run([
    "javac",
    "-cp",
    jars,
    "-d",
    classes,
    benchPath("peers/Xerces11.java"),
  ]);
  return ["java", "-cp", classes + delimiter + jars, "Xerces11"];
}
