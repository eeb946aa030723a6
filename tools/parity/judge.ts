/** Decides each kind of case. A judge returns the faults that it finds. */
import type { Answer, ReferenceJvm } from "../reference/jvm.ts";
import type { Case } from "./case.ts";
import { type Tool, Workspace } from "./workspace.ts";

type Judge = (
  workspace: Workspace,
  line: string,
  subject: Case,
) => Promise<string[]>;

/** Who writes an episode, and who reads it. */
const EXCHANGES = [["ours", "xjc"], ["xjc", "ours"], ["ours", "ours"]] as const;

const JUDGES: Record<NonNullable<Case["kind"]> | "same", Judge> = {
  async same(workspace, line, { ourArgs = "", differs, files }) {
    const theirs = await describe(workspace, "xjc", line);
    const ours = await describe(workspace, "ours", `${ourArgs} ${line}`);
    const faults = differences(theirs, ours, differs);
    if (!theirs.ok || !ours.ok || !files["Behaviour.java"]) return faults;
    const theirNotes = await workspace.runOn("Check", "xjc");
    return [
      ...faults,
      ...differences(theirNotes, await workspace.runOn("Check", "ours")),
    ];
  },

  async refused(workspace, line) {
    const theirs = await workspace.generate("xjc", "xjc", line);
    if (theirs.ok) return ["xjc accepts it"];
    const { output } = await workspace.generate("ours", "ours", line);
    return /\.(xsd|xjb):\d+:\d+/.test(output) ? [] : ["we report no place"];
  },

  async episode(workspace, line, { differs }) {
    const faults: string[] = [];
    for (const tool of ["xjc", "ours"] as const) {
      const first = `-extension -episode ./${tool}.episode ./base.xsd`;
      const { ok, output } = await workspace.generate(
        tool,
        `${tool}-base`,
        first,
      );
      if (!ok) return [`${tool} fails on base.xsd: ${output}`];
    }
    // Each reader gets our episode in a jar, and xjc's as a binding file.
    const episodes = {
      xjc: "-b ./xjc.episode",
      ours: `./${workspace.jarOf("ours.episode")}`,
    };
    const after = (writer: Tool, reader: Tool) =>
      describe(workspace, reader, `${line} ${episodes[writer]}`, writer);
    const theirs = await after("xjc", "xjc");
    for (const [writer, reader] of EXCHANGES) {
      const known = reader === "ours" ? differs : undefined;
      const found = differences(theirs, await after(writer, reader), known);
      faults.push(...found.map((one) => `${writer} to ${reader}: ${one}`));
    }
    return faults;
  },

  async behaviour(workspace, line, { files }) {
    // With a base.xsd, the classes come from two runs, each with the same flags.
    const folders = files["base.xsd"] ? ["ours", "base"] : ["ours"];
    if (files["base.xsd"]) {
      const first = line.replace(
        "./a.xsd",
        "-episode ./base.episode ./base.xsd",
      );
      const base = await generateCleanly(workspace, "ours", "base", first);
      if (!base.ok) return [base.output];
      line += " -b ./base.episode";
    }
    const generated = await generateCleanly(workspace, "ours", "ours", line);
    const { ok, output } = generated.ok
      ? await workspace.compileAnd("Check", ...folders)
      : generated;
    return ok ? [] : [output];
  },
};

export function judge(jvm: ReferenceJvm, subject: Case): Promise<string[]> {
  const { files, args = "", kind = "same" } = subject;
  const line = [
    ...Object.keys(files).filter((name) => /^[^/]*\.xjb$/.test(name))
      .map((name) => `-b ./${name}`),
    args,
    /\.(xsd|wsdl)\b|\/$/.test(args) ? "" : "./a.xsd",
  ];
  return JUDGES[kind](new Workspace(jvm, files), line.join(" "), subject);
}

/** The facts about a tool's classes, and those of the base that `writer` made. */
async function describe(
  workspace: Workspace,
  tool: Tool,
  line: string,
  writer?: Tool,
): Promise<Answer> {
  const output = writer ? `${tool}-after-${writer}` : tool;
  const generated = await generateCleanly(workspace, tool, output, line);
  if (!generated.ok) return generated;
  if (writer && tool === "xjc") workspace.dropStrays(output, `${writer}-base`);
  const base = writer ? [`${writer}-base`] : [];
  return await workspace.compileAnd("Describe", output, ...base);
}

async function generateCleanly(
  workspace: Workspace,
  tool: Tool,
  folder: string,
  line: string,
): Promise<Answer> {
  const { ok, output } = await workspace.generate(tool, folder, line);
  const overlooks = tool === "ours" && /has no (effect|use)/.test(output);
  return { ok: ok && !overlooks, output };
}

function differences(theirs: Answer, ours: Answer, known?: RegExp): string[] {
  if (!theirs.ok) return [`the reference fails: ${theirs.output}`];
  if (!ours.ok) return [ours.output];
  if (theirs.output === "") return ["the reference gives nothing to compare"];
  const [expected, actual] = [theirs, ours]
    .map(({ output }) =>
      new Set(output.split("\n").filter((fact) => !known?.test(fact)))
    );
  return [
    ...[...expected.difference(actual)].map((fact) => `${fact}  (xjc only)`),
    ...[...actual.difference(expected)].map((fact) => `${fact}  (ours only)`),
  ].sort();
}
