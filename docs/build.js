// Builds the manual in docs/site, and fails on any warning, missing example or broken link.
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Application, ReflectionKind } from "typedoc";
import { buildPlayground } from "./playground/build.js";
import { trackFamilies } from "./reference/families.js";
import { keepCodeInHeadings } from "./reference/headings.js";
import { writeLlmsFiles } from "./reference/llms.js";
import { namesPage } from "./reference/names-page.js";
import { linkToPlayground } from "./reference/run-links.js";
import { trackSearch } from "./reference/search/index.js";
import { trackSignatures } from "./reference/signatures/index.js";
import { Theme } from "./reference/theme.js";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));
mkdirSync("generated", { recursive: true });
writeFileSync("generated/names.md", namesPage());

const app = await Application.bootstrapWithPlugins();
app.renderer.defineTheme("manual", Theme);
app.options.setValue("theme", "manual");
linkToPlayground(app);
const writeSearch = trackSearch(app);
keepCodeInHeadings(app);
const groupByFamily = trackFamilies(app);
const deriveSignatures = trackSignatures(app);

const project = await app.convert();
for (const reExport of project.getReflectionsByKind(ReflectionKind.Reference)) project.removeReflection(reExport);
groupByFamily(project);
deriveSignatures(project);
app.validate(project);

const hasExample = (reflection) =>
  [reflection, reflection.getSignature, ...(reflection.signatures ?? [])].some((each) =>
    each?.comment?.getTag("@example"),
  );
const PUBLIC =
  ReflectionKind.Class |
  ReflectionKind.Interface |
  ReflectionKind.TypeAlias |
  ReflectionKind.Function |
  ReflectionKind.Variable;

for (const reflection of project.getReflectionsByKind(PUBLIC)) {
  // The example on a class shows its constructor, and the one on an options type shows its fields.
  const members = reflection.kindOf(ReflectionKind.Class)
    ? reflection.children.filter((child) => !child.kindOf(ReflectionKind.Constructor))
    : [];
  for (const each of [reflection, ...members])
    if (!hasExample(each)) app.logger.warn(`${each.getFriendlyFullName()} has no @example.`);
}

await app.generateOutputs(project);
await writeSearch("site");
writeLlmsFiles(app, project, "site");
await buildPlayground("site/playground");
if (app.logger.hasErrors() || app.logger.hasWarnings()) process.exit(1);
