import type { Command } from "./command.ts";

interface CommandEntry {
  readonly summary: string;
  load(): Promise<{ command: Command }>;
}

/** Each command's code is loaded only when it is called. */
export const COMMANDS: ReadonlyMap<string, CommandEntry> = new Map<
  string,
  CommandEntry
>([["xjc", {
  summary: "Generate Java or TypeScript once, with xjc's flags",
  load: () => import("./commands/xjc.ts"),
}], ["schemagen", {
  summary: "Derive schemas from classes once",
  load: () => import("./commands/schemagen.ts"),
}], ["validate", {
  summary: "Validate documents once",
  load: () => import("./commands/validate.ts"),
}]]);
