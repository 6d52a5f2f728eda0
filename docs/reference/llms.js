// The manual as plain text, in the form that llmstxt.org describes.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { ReflectionKind } from "typedoc";
import { commentOf, textOf } from "./comments.js";

const withoutPadding = (text) => text.replace(/ {2,}\|/g, " |").replace(/-{4,}/g, "---");
const read = (path) => withoutPadding(readFileSync(path, "utf8").replace(/^---\n[^]*?---\n+/, ""));
const section = (path, heading) => `## ${heading}\n${read(path).split(`\n## ${heading}\n`)[1].split("\n## ")[0]}`;

/** Each member once, however many classes share it. */
function reference(project) {
  const seen = new Set();
  const entry = (member) => {
    const comment = commentOf(member);
    const text = comment && `${textOf(comment.summary)}\n\n${textOf(comment.getTag("@example")?.content)}`;
    if (!text || seen.has(text)) return [];
    seen.add(text);
    return `### ${member.name}\n\n${text}`;
  };
  const owners = project.getReflectionsByKind(ReflectionKind.Class | ReflectionKind.Module);
  return owners
    .sort((a, b) => (b.name === "Enumerable") - (a.name === "Enumerable"))
    .flatMap((owner) => [`## ${owner.name}`, ...(owner.children ?? []).flatMap(entry)]);
}

export function writeLlmsFiles(app, project, folder) {
  const { name, description } = JSON.parse(readFileSync("../package.json", "utf8"));
  const guides = app.options.getValue("projectDocuments").filter((path) => basename(path) !== "CONTRIBUTING.md");
  const lead = [
    `# ${name}`,
    `> ${description}`,
    section("guides/differences.md", "Names"),
    read("guides/porting.md").replace(/^#/gm, "##"),
  ];
  const links = guides.map((path) => {
    writeFileSync(join(folder, basename(path)), read(path));
    return `- [${/^# (.*)/.exec(read(path))[1]}](${basename(path)})`;
  });
  const index = ["## Manual", [...links, "- [Everything, with the reference](llms-full.txt)"].join("\n")];
  const rest = ["../README.md", ...guides.filter((path) => basename(path) !== "porting.md")].map(read);
  writeFileSync(join(folder, "llms.txt"), `${[...lead, ...index].join("\n\n")}\n`);
  writeFileSync(
    join(folder, "llms-full.txt"),
    `${[...lead, ...rest, "# Reference", ...reference(project)].join("\n\n")}\n`,
  );
}
