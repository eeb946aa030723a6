import { main } from "../../src/cli/main.ts";
import { Terminal } from "../../src/cli/terminal.ts";
import { fromFileUrl } from "../../src/io/locations.ts";
import { dirname } from "../../src/io/paths.ts";
import { walk } from "../../src/io/walk.ts";
import { resolveConfig } from "../../src/runner/config/resolve.ts";
import { generate } from "../../src/runner/generate.ts";
import { Project } from "../../src/runner/project.ts";

export const OUT = "target/generated-sources/jaxb";
const TOP = fromFileUrl(new URL("../../", import.meta.url).href);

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
    const scratch = Deno.realPathSync(Deno.makeTempDirSync());
    try {
      await body(new TestProject(`${scratch}/readme – my project`));
    } finally {
      Deno.removeSync(scratch, { recursive: true });
    }
  });
}

class TestProject {
  config = { executions: [xjc()] };

  constructor(root) {
    this.root = root;
    this.write("src/main/xsd/a.xsd", xsd(["Apple"]));
  }

  path(name) {
    return `${this.root}/${name}`;
  }

  write(name, content) {
    Deno.mkdirSync(dirname(this.path(name)), { recursive: true });
    if (typeof content === "string") {
      Deno.writeTextFileSync(this.path(name), content);
    } else Deno.writeFileSync(this.path(name), content);
  }

  read(name) {
    return Deno.readTextFileSync(this.path(name));
  }

  remove(name) {
    Deno.removeSync(this.path(name), { recursive: true });
  }

  /** The files under a folder, from that folder. */
  files(folder = ".") {
    const top = this.path(folder);
    return walk(top).map((path) => path.slice(top.length + 1));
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
    const outcomes = await generate(await this.resolve(), options);
    return Object.fromEntries(outcomes.map((each) => [each.id, each]));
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

  /** The command, as a process of its own. */
  spawn(args, permissions = ["--allow-read", "--allow-write"]) {
    this.#saveConfig();
    const deno = [
      "run",
      "--quiet",
      "--no-prompt",
      "--config",
      `${TOP}deno.json`,
    ];
    return new Deno.Command(Deno.execPath(), {
      args: [...deno, ...permissions, `${TOP}cli.ts`, ...args],
      cwd: this.root,
      stdout: "piped",
      stderr: "piped",
    }).spawn();
  }

  async run(args, permissions) {
    const { code, stdout, stderr } = await this.spawn(args, permissions)
      .output();
    const decoder = new TextDecoder();
    return { code, out: decoder.decode(stdout), err: decoder.decode(stderr) };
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
