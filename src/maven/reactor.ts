// The modules of one build, which Maven calls its reactor.
import { folderOf } from "../io/locations.ts";
import { MavenProject } from "./project.ts";

/** A project and, depth first, all its modules that are on disk. */
export function withModules(top: MavenProject): MavenProject[] {
  const { environment, profileChoices } = top;
  const projects = new Map<string, MavenProject>();
  const visit = (project: MavenProject): void => {
    projects.set(project.file, project);
    for (const file of project.moduleFiles()) {
      if (projects.has(file) || !environment.readPom(file)) continue;
      visit(new MavenProject(file, environment, profileChoices));
    }
  };
  visit(top);
  return [...projects.values()];
}

/**
 * The modules of the largest build that a project is part of, its top first. An
 * aggregator is looked for among its parents and in the folders above it.
 */
export function reactorOf(project: MavenProject): MavenProject[] {
  const { environment } = project;
  const candidates = project.lineage.map(({ pom }) => pom.file)
    .filter((file) => !file.endsWith(".pom"));
  // The search upwards ends after two folders in a row without a POM.
  let folder = project.folder;
  let foldersWithoutPom = 0;
  while (foldersWithoutPom < 2) {
    if (folder === environment.topFolder || folder === folderOf(folder)) break;
    folder = folderOf(folder);
    const file = `${folder}/pom.xml`;
    foldersWithoutPom = environment.readPom(file) ? 0 : foldersWithoutPom + 1;
    if (foldersWithoutPom === 0) candidates.push(file);
  }
  return [...new Set(candidates)]
    .map((file) => withModules(new MavenProject(file, environment)))
    .filter((modules) => modules.some(({ file }) => file === project.file))
    .reduce((a, b) => b.length > a.length ? b : a, [project]);
}
