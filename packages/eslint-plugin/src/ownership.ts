import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

interface Package {
  folder: string;
  name?: string;
  version?: string;
  homepage?: string;
}

const packages = new Map<string, Package>();

/** The package that a folder is in. */
function packageOf(folder: string): Package {
  if (!packages.has(folder)) {
    const own = { ...manifestIn(folder), folder };
    packages.set(folder, own.name || dirname(folder) === folder ? own : packageOf(dirname(folder)));
  }
  return packages.get(folder)!;
}

function manifestIn(folder: string): Partial<Package> {
  const path = join(folder, "package.json");
  try {
    return existsSync(path) ? JSON.parse(readFileSync(path, "utf8").replace(/^\ufeff/, "")) : {};
  } catch {
    // Someone else's broken manifest is no reason to stop linting.
    return {};
  }
}

/** Tells whether a file holds our declarations, wherever a package manager has put it. */
export function isOurFile(path: string): boolean {
  return /\.d\.c?ts$/.test(path) && isOurPackage(packageOf(dirname(path)).name ?? "");
}

export function isOurPackage(specifier: string): boolean {
  return /^(ruby-collections($|\/)|@ruby-collections\/)/.test(specifier);
}

const home = packageOf(dirname(fileURLToPath(import.meta.url)));

export const VERSION: string = home.version ?? "";

/** Only a published package has a homepage. It is the manual, or failing that, the repository's README. */
export const DOCS_URL: string =
  home.homepage?.replace(/^([^#]*?)\/?$/, "$1/documents/Porting_Ruby.html#lint-rules") ??
  pathToFileURL(join(home.folder, "README.md")).href;
