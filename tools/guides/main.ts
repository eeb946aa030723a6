/**
 * Follows each guide in an empty folder, as a reader would. A block after "as
 * `name`:" is saved under that name, a `sh` block is run, and each line of a `text`
 * block must be in what the last commands printed.
 */
import { cpSync } from "node:fs";
import { makeFolder } from "../../src/io/files.ts";
import { folderOf, fromFileUrl, resolvePath } from "../../src/io/locations.ts";

const TOP = resolvePath(
  fromFileUrl(new URL("../../", import.meta.url).href) ?? "",
);
const GUIDES = `${TOP}/docs/guides`;
const BLOCK = /(?:as\s`([^`]+)`:\s+)?^```(\w+)\n(.*?)^```/gms;
const scratch = Deno.makeTempDirSync();

async function run(line: string, cwd: string): Promise<string> {
  const expected = Number(/# exits with (\d)$/.exec(line)?.[1] ?? 0);
  const command = line.replaceAll("~/", `${scratch}/`);
  const { code, stdout, stderr } = await new Deno.Command("sh", {
    args: ["-c", command],
    cwd,
  }).output();
  const text = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes))
    .join("");
  if (code === expected) return text;
  throw new Error(`"${line}" exited with ${code}:\n${text.slice(-2000)}`);
}

async function follow(guide: string): Promise<void> {
  const folder = `${scratch}/${guide.replace(".md", "")}`;
  makeFolder(folder);
  let printed = "";
  const blocks = Deno.readTextFileSync(`${GUIDES}/${guide}`).matchAll(BLOCK);
  for (const [, file, language, text] of blocks) {
    const lines = text.trimEnd().split("\n");
    if (file) {
      makeFolder(folderOf(`${folder}/${file}`));
      Deno.writeTextFileSync(`${folder}/${file}`, text);
    } else if (language === "sh") {
      printed = "";
      for (const line of lines) printed += await run(line, folder);
    } else {
      const missing = lines.find((line) => !printed.includes(line));
      if (missing) throw new Error(`"${missing}" is not in:\n${printed}`);
    }
  }
}

// The clone has what is checked out here, whether or not it is committed.
cpSync(TOP, `${scratch}/jaxb`, {
  recursive: true,
  filter: (path) => !/\/(\.git|target|node_modules|\.jaxb)$/.test(path),
});
await run(
  "git init -q && git add -A && git -c user.name=guides -c user.email=guides@example.org commit -qm copy",
  `${scratch}/jaxb`,
);
await run("deno task package ~/jaxb.tgz", TOP);

const guides = [...Deno.readDirSync(GUIDES)].map(({ name }) => name).sort();
let passed = 0;
for (const guide of guides) {
  await follow(guide).then(
    () => passed++,
    (thrown) => console.log(`FAIL ${guide}: ${thrown.message}`),
  );
}
Deno.removeSync(scratch, { recursive: true });
console.log(`${passed} of ${guides.length} guides work`);
Deno.exit(passed === guides.length ? 0 : 1);
