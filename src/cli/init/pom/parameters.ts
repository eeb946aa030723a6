import { type Diagnostic, warning } from "../../../diagnostics/diagnostic.ts";
import { statusOf } from "../../../io/files.ts";
import { isUrl, relativePath, resolvePath } from "../../../io/locations.ts";
import type { PomElement } from "./element.ts";
import type { GoalRun, MavenProject } from "./project.ts";

/**
 * Hands out one execution's parameters. Whatever nobody takes is listed, so no
 * part of a POM can be dropped in silence.
 */
export class Parameters {
  readonly #taken = new Set<string>();
  readonly #notes: Diagnostic[] = [];

  constructor(
    readonly run: GoalRun,
    readonly project: MavenProject,
    /** The folder of the config, which paths are relative to. */
    readonly root: string,
  ) {}

  /** The first of these names that is set: a parameter and its older names. */
  element(...names: string[]): PomElement | undefined {
    for (const name of names) this.#taken.add(name);
    const found = names.map((name) => this.run.configuration.find(name))
      .find((element) => element?.text || element?.children.length);
    const unknown = found && unknownPropertyIn(found);
    if (!unknown) return found;
    const hint = "It has no value in the POM: set the option by hand.";
    this.note(`<${found.name}> uses the property ${unknown}`, hint);
    return undefined;
  }

  text(...names: string[]): string | undefined {
    return this.element(...names)?.text || undefined;
  }

  flag(...names: string[]): boolean | undefined {
    const text = this.text(...names);
    return text === undefined ? undefined : text.toLowerCase() === "true";
  }

  /** Switches of the same name here and there, where they are on. */
  switches(...names: string[]): Record<string, true | undefined> {
    return Object.fromEntries(
      names.map((name) => [name, this.flag(name) || undefined]),
    );
  }

  list(...names: string[]): string[] | undefined {
    return this.element(...names)?.items();
  }

  listOfElements(name: string): readonly PomElement[] {
    return this.element(name)?.children ?? [];
  }

  /** A path of the POM as the config writes it. */
  path(location: string): string {
    if (isUrl(location)) return location;
    const { project, root } = this;
    const written = project.interpolate(location).replaceAll("\\", "/");
    return relativePath(root, resolvePath(written, project.folder)) || ".";
  }

  paths(...names: string[]): string[] | undefined {
    return this.list(...names)?.map((location) => this.path(location));
  }

  exists(configPath: string): boolean {
    return statusOf(resolvePath(configPath, this.root)) !== undefined;
  }

  /** Takes parameters that have nothing left to do. */
  drop(...names: string[]): void {
    for (const name of names) this.#taken.add(name);
  }

  note(message: string, hint?: string): void {
    const { id = "default" } = this.run;
    const place = { file: this.project.file };
    this.#notes.push(
      warning("not-translated", `Execution ${id}: ${message}`, place, { hint }),
    );
  }

  /** Lists what was not taken, with the way round where `advice` knows one. */
  finish(advice: Readonly<Record<string, string>>): Diagnostic[] {
    for (const { name } of this.run.configuration.children) {
      if (this.#taken.has(name)) continue;
      const hint = Object.hasOwn(advice, name) ? advice[name] : undefined;
      this.note(`<${name}> is not translated`, hint);
    }
    return this.#notes;
  }
}

function unknownPropertyIn({ text, children }: PomElement): string | undefined {
  return /\$\{[^}]+\}/.exec(text)?.[0] ??
    children.map(unknownPropertyIn).find(Boolean);
}
