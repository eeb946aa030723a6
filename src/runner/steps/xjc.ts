import type { XjcSettings } from "../../api/xjc-options.ts";
import { runXjc } from "../../api/xjc.ts";
import type { JobContext } from "./context.ts";
import { withExtras } from "./extras.ts";
import type { Job, StepResult } from "./job.ts";

export async function runStep(
  job: Job,
  context: JobContext,
): Promise<StepResult> {
  const { files, diagnostics, schemas } = await runXjc({
    ...job.options as XjcSettings,
    sources: context.urlsOf("sources"),
    xjbSources: context.urlsOf("xjbSources"),
    catalogs: context.urlsOf("catalogs"),
    episodes: context.urlsOf("episodes"),
    outputDirectory: context.project.absolute(job.outputDirectory!),
  }, context.loader);
  if (!schemas) return { diagnostics };
  const loaded = schemas.documents.filter(({ builtIn }) => !builtIn)
    .map(({ url }) => url);
  return { files: await withExtras(files, context, loaded), diagnostics };
}
