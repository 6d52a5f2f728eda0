// A release is recorded in git before anything is published, since a push can be refused and a publish cannot be undone.
import { readdirSync } from "node:fs";
import { run } from "./command.js";
import { isWhole, manifestIn, publish } from "./publish.js";

const git = (...args) => run("git", args);
const npmRun = (...args) => run("npm", ["run", "-s", ...args], "inherit");

/** Publishes the rest of a release from its own commit, wherever main has gone since. */
function finish(tag) {
  console.log(`Finishing ${tag}. Run the release again for any later changes.`);
  const start = git("branch", "--show-current") || git("rev-parse", "HEAD");
  git("checkout", "--quiet", "--detach", tag);
  try {
    npmRun("prepare");
    publish();
  } finally {
    git("checkout", "--quiet", start);
  }
}

function record(hasChanges) {
  const start = git("rev-parse", "HEAD");
  try {
    if (hasChanges) npmRun("pnpm", "--", "exec", "changeset", "version");
    npmRun("build");
    const tag = `v${manifestIn(".").version}`;
    git("add", "--all");
    if (hasChanges) git("commit", "--message", `Release ${tag}`);
    git("push", "--atomic", "origin", "HEAD:refs/heads/main", `HEAD:refs/tags/${tag}`);
  } catch (error) {
    git("add", "--all");
    git("reset", "--hard", start);
    throw new Error("The release was not recorded, so nothing was published.", { cause: error });
  }
}

if (git("status", "--porcelain")) throw new Error("Commit or put away your changes first.");
git("fetch", "--quiet", "--tags", "origin");
const [latest] = git("tag", "--list", "v[0-9]*", "--sort=-version:refname").split("\n");
const hasChanges = readdirSync(".changeset").some((name) => name.endsWith(".md"));

if (latest && !isWhole(latest.slice(1))) {
  finish(latest);
} else if (latest && !hasChanges) {
  console.log(`There is no changeset since ${latest}, so there is nothing to release.`);
} else {
  record(hasChanges);
  publish();
}
