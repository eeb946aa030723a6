import { main } from "../../src/cli/main.ts";
import { Terminal } from "../../src/cli/terminal.ts";
import { resolveConfig } from "../../src/runner/config/resolve.ts";
import { generate } from "../../src/runner/generate.ts";
import { Project } from "../../src/runner/project.ts";
import { Folder } from "./folder.ts";

export const OUT = "target/generated-sources/jaxb";

/** A schema with a complex type of each name; `head` is its second line. */
export function xsd(types, { namespace = "urn:shop", head = "" } = {}) {
  const body = types.map((name) =>
    `<xs:complexType name="${name}"><xs:sequence><xs:element name="id" type="xs:int"/></xs:sequence></xs:complexType>\n`
  );
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="${namespace}" targetNamespace="${namespace}">\n${head}\n${
    body.join("")
  }</xs:schema>`;
}

export function xjc(id = "shop", options = {}) {
  return { id, step: "xjc", ...options };
}

/** A test that gets a project of its own, with one schema and one execution. */
export function projectTest(name, body) {
  Deno.test(name, async () => {
    using project = new TestProject();
    await body(project);
  });
}

export class TestProject extends Folder {
  config = { executions: [xjc()] };

  constructor() {
    super({ "src/main/xsd/a.xsd": xsd(["Apple"]) });
  }

  classes(folder = "target") {
    return this.files(folder)
      .flatMap((path) => /([A-Z]\w*)\.java$/.exec(path)?.[1] ?? [])
      .filter((name) => name !== "ObjectFactory").sort();
  }

  configure(...executions) {
    this.config = { ...this.config, executions };
  }

  resolve() {
    return resolveConfig(
      this.config,
      new Project(this.root, this.path("jaxb.config.ts")),
    );
  }

  /** Each execution's result, by id. */
  async generate(options = {}) {
    const results = await generate(await this.resolve(), options);
    return Object.fromEntries(results.map((each) => [each.id, each]));
  }

  /** Each execution's status, in the report's order: `"a ran, b fresh"`. */
  async statuses(options) {
    const results = Object.values(await this.generate(options));
    return results.map(({ id, status }) => `${id} ${status}`).join(", ");
  }

  /** The command, in this process: it imports the config only the first time. */
  async command(...args) {
    this.#saveConfig();
    const [out, err] = [recorder(), recorder()];
    const code = await main(
      [...args, "--config", this.root],
      new Terminal(out, err),
    );
    return { code, out: out.text, err: err.text };
  }

  spawn(args, permissions) {
    this.#saveConfig();
    return super.spawn(args, permissions);
  }

  /** A test that writes its own config file sets `config` to undefined. */
  #saveConfig() {
    if (!this.config) return;
    this.write(
      "jaxb.config.ts",
      `export default ${JSON.stringify(this.config, null, 2)}`,
    );
  }
}

/** A stream for a Terminal that keeps what is written. */
export function recorder(isTerminal = false) {
  return {
    text: "",
    isTerminal: () => isTerminal,
    writeSync(bytes) {
      this.text += new TextDecoder().decode(bytes);
      return bytes.length;
    },
  };
}

export function codesOf({ diagnostics }) {
  return diagnostics.map(({ code }) => code);
}
