// Builds the manual in docs/site, and fails on any warning, missing example or broken link.
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Application, ReflectionKind } from "typedoc";
import { namesPage } from "./names-page.js";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));
mkdirSync("generated", { recursive: true });
writeFileSync("generated/names.md", namesPage());

const app = await Application.bootstrapWithPlugins();
const project = await app.convert();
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
if (app.logger.hasErrors() || app.logger.hasWarnings()) process.exit(1);
