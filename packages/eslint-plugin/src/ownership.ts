import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const names = new Map<string, string>();

/** The name of the package that a folder is in. */
function packageOf(folder: string): string {
  if (!names.has(folder)) {
    const manifest = join(folder, "package.json");
    const parent = dirname(folder);
    const own: string | undefined = existsSync(manifest) ? JSON.parse(readFileSync(manifest, "utf8")).name : undefined;
    names.set(folder, own ?? (parent === folder ? "" : packageOf(parent)));
  }
  return names.get(folder)!;
}

/** Tells whether a file holds our declarations, wherever a package manager has put it. */
export function isOurFile(path: string): boolean {
  return /\.d\.c?ts$/.test(path) && /^(ruby-collections$|@ruby-collections\/)/.test(packageOf(dirname(path)));
}
