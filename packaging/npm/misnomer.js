#!/usr/bin/env node
// Runs the binary of the package that npm chose for this platform, and ends as that does.

const { spawn } = require("node:child_process");
const { readFileSync } = require("node:fs");
const { constants } = require("node:os");
const { dirname, join } = require("node:path");

/** @type {NodeJS.Signals[]} */
const FORWARDED = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];
const COULD_NOT_RUN = 2;

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(`error: ${message}`);
  process.exit(COULD_NOT_RUN);
}

/**
 * @param {string} path
 * @returns {{name: string, version: string}}
 */
function readManifest(path) {
  return JSON.parse(readFileSync(path, "utf8"));
}

/** @returns {string} */
function findBinary() {
  const own = readManifest(join(__dirname, "package.json"));
  const name = `${own.name}-${process.platform}-${process.arch}`;
  let manifest;
  try {
    manifest = require.resolve(`${name}/package.json`);
  } catch {
    fail(
      `the package ${name}, which holds the binary, is not installed.\n` +
        "Install again on this machine, with optional dependencies, or from the files of the " +
        "release.\nThere are packages for Linux, macOS and Windows, on x64 and arm64.",
    );
  }
  const { version } = readManifest(manifest);
  if (version !== own.version) {
    fail(`${own.name} is at ${own.version}, but ${name} is at ${version}. Install both again.`);
  }
  return join(dirname(manifest), process.platform === "win32" ? "misnomer.exe" : "misnomer");
}

const binary = findBinary();
// Listening first leaves no moment in which a signal would orphan the binary.
for (const signal of FORWARDED) {
  process.on(signal, () => child.kill(signal));
}
const child = spawn(binary, process.argv.slice(2), { stdio: "inherit" });
child.on("error", (error) => fail(`cannot run ${binary}: ${error.message}`));
child.on("exit", (status, signal) => {
  if (signal === null) {
    process.exit(status);
  }
  // This status stands if Node.js ignores the signal, as it does SIGPIPE.
  process.exitCode = 128 + constants.signals[signal];
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
});
