// Whether a workspace has a say in what a path leads to.

import fs from "node:fs";
import path from "node:path";

/** As many as Linux follows. */
const MOST_LINKS = 40;

/** Whether the absolute `file`, or any link on the way to it, lies in one of `folders`. */
export function passesThrough(file: string, folders: readonly string[]): boolean {
  const tops = folders.map(real);
  let links = 0;
  const visit = (step: string): boolean => {
    const parent = path.dirname(step);
    if (parent !== step && visit(parent)) return true;
    const own = path.join(real(parent), path.basename(step));
    if (tops.some((top) => isWithin(own, top) || isWithin(real(own), top))) return true;
    const target = linkTarget(own);
    if (target === undefined) return false;
    // Not `path.resolve`, which would drop a `..` together with the link before it.
    const next = path.isAbsolute(target) ? target : `${real(parent)}${path.sep}${target}`;
    return ++links > MOST_LINKS || visit(next);
  };
  return visit(file);
}

function isWithin(file: string, folder: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

function real(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    return file;
  }
}

function linkTarget(file: string): string | undefined {
  try {
    return fs.readlinkSync(file);
  } catch {
    return undefined;
  }
}
