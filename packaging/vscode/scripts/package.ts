// Builds the .vsix. It bundles the `--binary`, or else the one in bin/, or else none.

import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";

import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

const HERE = path.dirname(__dirname);
const NOTICES = "NOTICES.txt";

/** Returns the folders of the packages that went into the bundle. */
async function bundle(outfile: string): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: HERE,
    entryPoints: ["src/extension.ts"],
    outfile,
    bundle: true,
    minify: true,
    metafile: true,
    platform: "node",
    target: "node20",
    external: ["vscode"],
  });
  const inputs = Object.keys(metafile.inputs);
  return [...new Set(inputs.flatMap((it) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(it) ?? []))];
}

/** The licences of bundled packages ask to go along with them. */
function notice(folder: string): string {
  const name = fs.readdirSync(path.join(HERE, folder)).find((it) => /^licen[cs]e/i.test(it));
  if (name === undefined) throw new Error(`${folder} has no licence file`);
  const text = fs.readFileSync(path.join(HERE, folder, name), "utf8");
  return `${folder.replace(/.*node_modules\//, "")}\n\n${text}`;
}

function binaryName(target: string | undefined): string {
  return (target ?? process.platform).startsWith("win32") ? "misnomer.exe" : "misnomer";
}

/** One that is there under the other system's name is a slip, and must not pass for none. */
function binaryInBin(target: string | undefined): string | undefined {
  const files = ["misnomer", "misnomer.exe"].map((it) => path.join(HERE, "bin", it));
  const wanted = path.join(HERE, "bin", binaryName(target));
  if (fs.existsSync(wanted)) return wanted;
  if (files.some((it) => fs.existsSync(it))) throw new Error(`this target needs ${wanted}`);
  return undefined;
}

function addBinary(source: string, copy: string): void {
  fs.mkdirSync(path.dirname(copy));
  fs.copyFileSync(source, copy);
  // A downloaded file may have lost the permission to run, which the archive must record.
  fs.chmodSync(copy, 0o755);
  // A released binary has them; one that a user built for their own editor has none.
  const notices = path.join(path.dirname(source), NOTICES);
  if (fs.existsSync(notices)) fs.copyFileSync(notices, path.join(path.dirname(copy), NOTICES));
}

async function main(stage: string): Promise<void> {
  const text = { type: "string" } as const;
  const { values } = parseArgs({ options: { binary: text, out: text, target: text } });
  const { target, out = "misnomer.vsix", binary = binaryInBin(target) } = values;
  const packages = await bundle(path.join(stage, "dist", "extension.js"));
  fs.writeFileSync(path.join(stage, NOTICES), packages.map(notice).join("\n\n"));
  for (const file of ["package.json", "README.md", "../../LICENSE"]) {
    fs.copyFileSync(path.join(HERE, file), path.join(stage, path.basename(file)));
  }
  fs.writeFileSync(path.join(stage, ".vscodeignore"), ".vscodeignore\n");
  if (binary !== undefined) addBinary(binary, path.join(stage, "bin", binaryName(target)));
  const packagePath = path.resolve(out);
  fs.mkdirSync(path.dirname(packagePath), { recursive: true });
  await createVSIX({
    cwd: stage,
    packagePath,
    target,
    dependencies: false,
    allowMissingRepository: true,
  });
}

const stage = fs.mkdtempSync(path.join(os.tmpdir(), "misnomer-vsix-"));
main(stage)
  .catch((error: unknown) => {
    console.error(`cannot package the extension: ${String(error)}`);
    process.exitCode = 1;
  })
  .finally(() => {
    fs.rmSync(stage, { recursive: true });
  });
