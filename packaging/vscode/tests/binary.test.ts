import assert from "node:assert/strict";
import os from "node:os";
import path from "node:path";
import { afterEach, beforeEach, test } from "node:test";

import { planLaunch, type Situation } from "../src/binary";
import { Scratch } from "./support/scratch";

let disk: Scratch;
beforeEach(() => void (disk = new Scratch()));
afterEach(() => disk.remove());

function plan(situation: Partial<Situation>) {
  return planLaunch({
    setting: "",
    isTrusted: true,
    folders: [disk.path("one"), disk.path("two")],
    extensionFolder: disk.path("extension"),
    env: { PATH: disk.path("usr") },
    ...situation,
  });
}

test("the setting comes first, then the bundled binary, then the PATH", () => {
  const installed = disk.script("usr/misnomer");
  assert.equal(plan({}).binary, installed);
  const bundled = disk.script("extension/bin/misnomer");
  assert.equal(plan({}).binary, bundled);
  assert.equal(plan({ setting: "misnomer" }).binary, installed);
  const own = disk.script("opt/my linter");
  assert.equal(plan({ setting: own }).binary, own);
});

test("a setting may start from any folder of the workspace, or from home", () => {
  const binary = disk.script("two/.venv/bin/misnomer");
  for (const setting of [
    ".venv/bin/misnomer",
    "${workspaceFolder}/.venv/bin/misnomer",
    `~/${path.relative(os.homedir(), binary)}`,
  ]) {
    assert.equal(plan({ setting }).binary, binary, setting);
  }
});

test("what is no program is passed over on the PATH", () => {
  disk.write("a/misnomer/README", "");
  disk.write("b/misnomer", "");
  const binary = disk.script("c/misnomer");
  const PATH = ["a", "b", "c"].map((it) => disk.path(it)).join(":");
  assert.equal(plan({ env: { PATH } }).binary, binary);
});

test("a binary that cannot be had is explained, and no other takes its place", () => {
  assert.throws(() => plan({}), /No binary is bundled or on the PATH/);
  assert.throws(() => plan({ env: {} }), /No binary is bundled or on the PATH/);
  disk.script("extension/bin/misnomer");
  assert.throws(() => plan({ setting: "bin/gone" }), /"bin\/gone", which is no file/);
  assert.throws(() => plan({ setting: "gone" }), /"gone", which is not on the PATH/);
  assert.throws(() => plan({ setting: disk.write("plain", "") }), /plain is not executable/);
});

test("every way into the workspace needs trust", () => {
  const inside = disk.script("two/bin/misnomer");
  const outside = disk.script("opt/other");
  disk.script("one/misnomer");
  disk.script("one/..odd/misnomer");
  disk.script("one/node_modules/.bin/misnomer");
  disk.link("one/leads-out/misnomer", outside);
  disk.link("linked/misnomer", inside);
  disk.link("relayed/misnomer", "../one/leads-out/misnomer");
  disk.link("alias", "one");
  disk.link("deep", "two/bin");
  disk.link("back/misnomer", "../deep/../bin/misnomer");
  const folders = ["two/bin", "one/..odd", "one/leads-out", "linked", "relayed", "alias", "back"];
  const searches = ["", ".", "node_modules/.bin", ...folders.map((it) => disk.path(it))];
  const settings = [inside, "./misnomer", "bin/misnomer", "${workspaceFolder}/misnomer"];
  for (const way of [
    ...searches.map((PATH) => ({ env: { PATH } })),
    ...settings.map((setting) => ({ setting })),
    { folders: [disk.path("alias")], setting: disk.path("one/misnomer") },
  ]) {
    assert.doesNotThrow(() => plan(way), JSON.stringify(way));
    assert.throws(() => plan({ ...way, isTrusted: false }), /until you trust/, JSON.stringify(way));
  }
});

test("without trust the search goes on past the workspace", () => {
  disk.script("one/misnomer");
  const binary = disk.script("one-more/misnomer");
  const env = { PATH: `.:${disk.path("one")}:${disk.path("one-more")}` };
  assert.equal(plan({ env, isTrusted: false }).binary, binary);
});

test("without trust the binary starts where nothing leads it into the workspace", () => {
  disk.script("usr/misnomer");
  disk.script("one/bin/node");
  const env = { PATH: `:.:bin:${disk.path("one/bin")}:${disk.path("usr")}`, LANG: "C" };
  assert.deepEqual(plan({ env, isTrusted: false }), {
    binary: disk.path("usr/misnomer"),
    cwd: disk.path("extension"),
    env: { PATH: disk.path("usr"), LANG: "C" },
  });
  assert.deepEqual(plan({ env }), {
    binary: disk.path("usr/misnomer"),
    cwd: disk.path("one"),
    env,
  });
  const alone = plan({ env: { PATH: "." }, setting: disk.path("usr/misnomer"), isTrusted: false });
  assert.equal(alone.env.PATH, disk.path("extension"));
});

test("the bundled binary runs in an untrusted folder that holds the extension, as home does", () => {
  const binary = disk.script("extension/bin/misnomer");
  assert.equal(plan({ folders: [disk.root], isTrusted: false }).binary, binary);
});

test("links that go round in a circle end the search", () => {
  const binary = disk.script("usr/misnomer");
  const env = { PATH: `${disk.link("round", "round")}:${disk.path("usr")}` };
  const launch = plan({ env, isTrusted: false });
  assert.deepEqual([launch.binary, launch.env.PATH], [binary, disk.path("usr")]);
});
