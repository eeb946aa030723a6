// What Maven takes from outside a POM: its command line, settings.xml, the machine.
import { environmentVariable } from "../io/environment.ts";
import { listFolder, readBytes, realPath, statusOf } from "../io/files.ts";
import { folderOf, resolvePath } from "../io/locations.ts";
import { PATH_DELIMITER } from "../io/path-delimiter.ts";
import { decodeText } from "../xml/decode.ts";
import { type Coordinates, endingOf } from "./coordinates.ts";
import { type MavenFile, type PomElement, readMavenFile } from "./element.ts";
import { compareVersions, isInRange, isRange } from "./versions.ts";

export interface EnvironmentOptions {
  /** As Maven's `-P` takes them: `a,b`, with `!` or `-` to turn one off. */
  readonly profiles?: readonly string[];
  /** As Maven's `-D` takes them: `name=value`, or `name` for true. */
  readonly properties?: readonly string[];
  readonly localRepository?: string;
  /**
   * Is called for each file that is read or found missing. The caller records
   * these inputs, to tell later whether its output is up to date.
   */
  readonly onRead?: (path: string, bytes: Uint8Array | undefined) => void;
  /** Is called likewise for each folder whose list of files matters. */
  readonly onList?: (folder: string) => void;
}

export class MavenEnvironment {
  /** The user's properties, which prevail over a POM's. */
  readonly properties: ReadonlyMap<string, string>;
  /** By id: true for a profile that is asked for, false for one that is turned off. */
  readonly profileChoices: ReadonlyMap<string, boolean>;
  /** The nearest folder with a `.mvn`, which Maven calls multiModuleProjectDirectory. */
  readonly topFolder: string | undefined;
  readonly #settingsFile: string | undefined;
  readonly #poms = new Map<string, MavenFile | undefined>();
  #settings?: readonly PomElement[];

  constructor(
    readonly folder: string,
    readonly options: EnvironmentOptions = {},
  ) {
    this.topFolder = topFolderOf(folder);
    const words = this.#configuredWords();
    // A value is joined to its flag, as in `-Pa`, or is the next word.
    const valuesOf = (flags: RegExp) =>
      words.flatMap((word, i) => {
        const rest = word.replace(flags, "");
        return rest === word ? [] : rest || (words[i + 1] ?? "");
      });
    const definitions = [
      ...valuesOf(/^(-D|--define=?)/),
      ...options.properties ?? [],
    ];
    this.properties = new Map(definitions.map((definition) => {
      const [name, ...value] = definition.split("=");
      return [name, value.length > 0 ? value.join("=") : "true"];
    }));
    const ids = [
      ...valuesOf(/^(-P|--activate-profiles=?)/),
      ...options.profiles ?? [],
    ].flatMap((list) => list.split(",")).map((id) => id.trim());
    this.profileChoices = new Map(
      ids.map((id) => [id.replace(/^[!+?-]+/, ""), !/^[!-]/.test(id)]),
    );
    const settings = valuesOf(/^(-s$|--settings=?)/).at(-1);
    this.#settingsFile = settings && resolvePath(settings, this.topFolder);
  }

  read(path: string): Uint8Array | undefined {
    const bytes = statusOf(path)?.kind === "file" ? readBytes(path) : undefined;
    this.options.onRead?.(path, bytes);
    return bytes;
  }

  /**
   * Whether a path exists. If it does not, its folder is reported through
   * `onList`, so that the output goes out of date when the path appears. One
   * that exists is reported later, when it is read.
   */
  exists(path: string): boolean {
    if (statusOf(path)) return true;
    this.options.onList?.(folderOf(path));
    return false;
  }

  /** Undefined when there is no such file. Throws a DiagnosticError. */
  readPom(path: string): MavenFile | undefined {
    if (!this.#poms.has(path)) {
      const bytes = this.read(path);
      this.#poms.set(path, bytes && readMavenFile(bytes, path, "project"));
    }
    return this.#poms.get(path);
  }

  /** An environment in which these POMs have been edited to these texts. */
  withTexts(texts: ReadonlyMap<string, string>): MavenEnvironment {
    const edited = new MavenEnvironment(this.folder, this.options);
    for (const entry of this.#poms) edited.#poms.set(...entry);
    for (const [file, text] of texts) {
      edited.#poms.set(file, readMavenFile(text, file, "project"));
    }
    return edited;
  }

  /** The user's settings, then those of Maven's installation. */
  get settings(): readonly PomElement[] {
    const installation = environmentVariable("MAVEN_HOME") ??
      environmentVariable("M2_HOME");
    const home = homeFolder();
    return this.#settings ??= [
      this.#settingsFile ?? (home && `${home}/.m2/settings.xml`),
      installation && `${installation}/conf/settings.xml`,
    ].flatMap((path) => {
      const bytes = path ? this.read(resolvePath(path)) : undefined;
      return path && bytes ? readMavenFile(bytes, path, "settings").root : [];
    });
  }

  /**
   * The local repository's path, or undefined if it depends on something that
   * we cannot learn, such as a home folder that Deno hides.
   */
  get localRepository(): string | undefined {
    const inOptions = /-Dmaven\.repo\.local=("[^"]+"|\S+)/
      .exec(environmentVariable("MAVEN_OPTS") ?? "")?.[1].replaceAll('"', "");
    const written = this.options.localRepository ??
      this.properties.get("maven.repo.local") ?? inOptions ??
      this.settings.map((each) => each.textAt("localRepository"))
        .find(Boolean) ??
      "${user.home}/.m2/repository";
    const path = written.replace(
      /\$\{([^}]+)\}/g,
      (reference, name) => this.systemProperty(name) ?? reference,
    );
    return path.includes("${") ? undefined : resolvePath(path, this.topFolder);
  }

  /** Where the local repository keeps an artifact, whether or not it is there. */
  pathOf(artifact: Coordinates): string | undefined {
    const { localRepository } = this;
    const { groupId, artifactId } = artifact;
    if (!localRepository || !artifact.version) return undefined;
    const folder = [localRepository, ...groupId.split("."), artifactId]
      .join("/");
    const version = this.#versionIn(folder, artifact.version);
    return `${folder}/${version}/${artifactId}-${version}${endingOf(artifact)}`;
  }

  systemProperty(name: string): string | undefined {
    if (name.startsWith("env.")) return environmentVariable(name.slice(4));
    if (name === "user.home") return homeFolder();
    if (name === "file.separator") return "/";
    if (name === "maven.multiModuleProjectDirectory") return this.topFolder;
    if (name === "java.version") return javaVersion();
    if (name !== "java.specification.version") return undefined;
    return /^(1\.)?\d+/.exec(javaVersion() ?? "")?.[0];
  }

  /** For a range, the latest version that the repository has in it. */
  #versionIn(folder: string, version: string): string {
    if (!isRange(version)) return version;
    this.options.onList?.(folder);
    return listFolder(folder)
      .filter(({ name, kind }) => kind === "folder" && isInRange(name, version))
      .map(({ name }) => name).sort(compareVersions).at(-1) ?? version;
  }

  /** The command-line arguments that `.mvn/maven.config` adds. */
  #configuredWords(): string[] {
    const path = this.topFolder && `${this.topFolder}/.mvn/maven.config`;
    const bytes = path && this.read(path);
    if (!path || !bytes) return [];
    return decodeText(bytes, path).replace(/^#.*/gm, "").match(/\S+/g) ?? [];
  }
}

function topFolderOf(start: string): string | undefined {
  for (let folder = start;; folder = folderOf(folder)) {
    if (ifPermitted(() => statusOf(`${folder}/.mvn`))) return folder;
    if (folderOf(folder) === folder) return undefined;
  }
}

function homeFolder(): string | undefined {
  return environmentVariable("HOME") ?? environmentVariable("USERPROFILE");
}

/**
 * The version of the JDK that Maven would run on. It is read from the JDK's
 * `release` file, so that no JVM has to start.
 */
function javaVersion(): string | undefined {
  const folders = (environmentVariable("PATH") ?? "/usr/bin")
    .split(PATH_DELIMITER);
  const homes = [
    environmentVariable("JAVA_HOME"),
    ...folders.flatMap((folder) => [`${folder}/java`, `${folder}/java.exe`])
      .map((program) => ifPermitted(() => realPath(program)))
      .map((program) => program && resolvePath("../..", program)),
  ];
  for (const home of homes) {
    const release = home && ifPermitted(() => readBytes(`${home}/release`));
    const text = release ? new TextDecoder().decode(release) : "";
    const version = /^JAVA_VERSION="(.+?)"/m.exec(text)?.[1];
    if (version) return version;
  }
}

/**
 * Runs a look-up outside the project, and gives undefined if it fails, as when
 * Deno does not permit it.
 */
function ifPermitted<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}
