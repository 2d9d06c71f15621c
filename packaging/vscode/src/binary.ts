// Which binary to run, and in what surroundings. It knows nothing of the editor.

import fs from "node:fs";
import os from "node:os";
import path from "node:path";

import { passesThrough } from "./containment";

export interface Situation {
  /** `misnomer.path`. Without trust it must be the user's own value. */
  setting: string;
  isTrusted: boolean;
  folders: readonly string[];
  extensionFolder: string;
  env: NodeJS.ProcessEnv;
}

export interface Launch {
  /** Absolute, so that nothing searches for it again. */
  binary: string;
  cwd: string;
  env: NodeJS.ProcessEnv;
}

const NAME = "misnomer";
const SUFFIX = process.platform === "win32" ? ".exe" : "";

/** Throws an error that tells the user what to do. */
export function planLaunch(situation: Situation): Launch {
  const { isTrusted, folders, extensionFolder, env } = situation;
  const binary = choose(situation);
  if (isTrusted) {
    const cwd = folders.find((it) => fs.existsSync(it)) ?? os.homedir();
    return { binary, cwd, env };
  }
  // The binary may be a script that looks for its interpreter on the PATH, or a version manager's
  // shim that lets the current folder choose the program.
  const others = Object.entries(env).filter(([key]) => !isPathKey(key));
  const safe = searchPath(env).filter((it) => isAllowed(it, situation));
  // An empty PATH would stand for the current folder.
  const search = safe.join(path.delimiter) || extensionFolder;
  return { binary, cwd: extensionFolder, env: { ...Object.fromEntries(others), PATH: search } };
}

function choose(situation: Situation): string {
  const { setting, extensionFolder } = situation;
  const bundled = path.join(extensionFolder, "bin", NAME + SUFFIX);
  if (setting === "" && isFile(bundled)) return bundled;
  const name = setting || NAME;
  const isBare = path.basename(name) === name;
  const places = isBare ? onPath(name, situation) : named(name, situation);
  const files = places.map(withSuffix).filter(isFile);
  const allowed = files.filter((it) => isAllowed(it, situation));
  const [found] = allowed.filter(mayRun);
  if (found !== undefined) return found;
  if (allowed[0] !== undefined) throw new Error(`${allowed[0]} is not executable.`);
  if (files[0] !== undefined) {
    throw new Error(`${files[0]} is not run until you trust this workspace, which holds it.`);
  }
  if (setting === "") {
    throw new Error("No binary is bundled or on the PATH. Install one, or set misnomer.path.");
  }
  throw new Error(
    `misnomer.path is "${setting}", which is ${isBare ? "not on the PATH" : "no file"}.`,
  );
}

function onPath(name: string, { env, folders }: Situation): string[] {
  return searchPath(env).flatMap((it) => from(folders.slice(0, 1), path.join(it, name)));
}

function named(setting: string, { folders }: Situation): string[] {
  const expanded = setting.replace(/^~(?=[/\\])/, () => os.homedir());
  return from(folders, expanded.replace(/^\$\{workspaceFolder\}/, "."));
}

function from(folders: readonly string[], file: string): string[] {
  return path.isAbsolute(file) ? [path.resolve(file)] : folders.map((it) => path.resolve(it, file));
}

function isAllowed(file: string, { isTrusted, folders }: Situation): boolean {
  return isTrusted || (path.isAbsolute(file) && !passesThrough(file, folders));
}

function searchPath(env: NodeJS.ProcessEnv): string[] {
  const value = Object.entries(env).find(([key]) => isPathKey(key))?.[1];
  return value?.split(path.delimiter).map((it) => it.replace(/^"(.*)"$/, "$1")) ?? [];
}

function isPathKey(key: string): boolean {
  return (process.platform === "win32" ? key.toUpperCase() : key) === "PATH";
}

function withSuffix(file: string): string {
  return file.toLowerCase().endsWith(SUFFIX) ? file : file + SUFFIX;
}

function isFile(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}

function mayRun(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
