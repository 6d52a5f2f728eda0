// The manual as plain text, in the form that llmstxt.org describes.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { ReflectionKind } from "typedoc";
import { commentOf, textOf } from "./comments.js";
import { callsOf, formsIn, pageOfType } from "./signatures/index.js";

const withoutPadding = (text) => text.replace(/ {2,}\|/g, " |").replace(/-{4,}/g, "---");
const read = (path) => withoutPadding(readFileSync(path, "utf8").replace(/^---\n[^]*?---\n+/, ""));

function signaturesOf(member) {
  const calls = callsOf(member);
  if (!calls) return "";
  const lines = formsIn(calls).map(({ text, purpose }) => (purpose ? `${text} // ${purpose}` : text));
  return `\`\`\`text\n${[...lines, ...calls.notes.map(({ name, text }) => `// ${name}: ${text}`)].join("\n")}\n\`\`\`\n\n`;
}

/** Each member once, however many classes share it. */
function reference(project) {
  const seen = new Set();
  const entry = (member) => {
    const comment = commentOf(member);
    const text = comment && `${textOf(comment.summary)}\n\n${textOf(comment.getTag("@example")?.content)}`;
    if (!text || seen.has(text)) return [];
    seen.add(text);
    return `### ${member.name}\n\n${signaturesOf(member)}${text}`;
  };
  const owners = project
    .getReflectionsByKind(ReflectionKind.Class | ReflectionKind.Module)
    .concat(pageOfType(project, "RubyRecord"));
  return owners
    .sort((a, b) => (b.name === "Enumerable") - (a.name === "Enumerable"))
    .flatMap((owner) => [`## ${owner.name}`, ...(owner.children ?? []).flatMap(entry)]);
}

export function writeLlmsFiles(app, project, folder) {
  const { name, description } = JSON.parse(readFileSync("../package.json", "utf8"));
  const guides = app.options
    .getValue("projectDocuments")
    .filter((path) => !/(ARCHITECTURE|CONTRIBUTING|README|reference)\.md$/.test(path));
  const lead = [`# ${name}`, `> ${description}`, read("guides/porting.md").replace(/^#/gm, "##")];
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
