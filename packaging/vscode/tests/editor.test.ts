// The packaged extension in a real editor. It starts once, since that is slow, so the order counts.

import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";

import { Editor, eventually, required } from "./support/editor";
import { Scratch } from "./support/scratch";

const CODE = "def total(rows):\n    rowCount = len(rows)\n    return rowCount\n";
const UNSAFE = "def readAll(path):\n    fileText = open(path).read()\n    return fileText\n";
const cell = (type: string, source: string) => ({ cell_type: type, metadata: {}, source });
const NOTEBOOK = {
  cells: [
    cell("markdown", "def notCode(): ..."),
    cell("code", "%pip install pandas\nimport os"),
    cell("code", 'def load():\n    print("😀"); rawData = 1\n    return rawData'),
    cell("code", "def plot():\n    maxWidth = 2\n    return maxWidth"),
  ],
  metadata: { language_info: { name: "python" } },
  nbformat: 4,
  nbformat_minor: 2,
};

const disk = new Scratch();
const editor = new Editor(disk);
const press = (keys: string) => editor.page.keyboard.press(keys);
const starts = () => disk.read("starts")?.trim().split("\n") ?? [];

function writeWorkspace(settings: object) {
  const folders = [{ path: "one" }, { path: "two" }];
  return disk.write("both.code-workspace", JSON.stringify({ folders, settings }));
}

before(async () => {
  disk.write("one/total.py", CODE);
  disk.write("one/read.py", UNSAFE);
  disk.write("one/study.ipynb", JSON.stringify(NOTEBOOK));
  disk.write("two/lint.toml", 'allow = "readAll"\n');
  disk.write("two/allowed.py", UNSAFE);
  // The workspace's own binary leaves a trace of each start.
  const binary = required("MISNOMER");
  disk.script("one/bin/misnomer", `echo $$ >> '${disk.path("starts")}'; exec '${binary}' "$@"`);
  const onSave = { "source.fixAll.misnomer": "explicit" };
  await editor.start(
    writeWorkspace({ "misnomer.path": "bin/misnomer" }),
    { "editor.codeActionsOnSave": onSave, "notebook.codeActionsOnSave": onSave },
    `${disk.path("one/bin")}:${required("PATH")}`,
  );
  await editor.command("Problems: Focus on Problems View");
});

afterEach(async (context) => {
  await editor.screenshot(`after ${context.name}`.replace(/\W+/g, "-"));
  await press("Escape");
  await editor.command("View: Revert and Close Editor");
});

after(async () => {
  await editor.stop();
  disk.remove();
});

test("an untrusted workspace gets findings from the bundled binary, and not its own", async () => {
  await editor.open("total.py");
  await editor.shows("rowCount");
  await editor.restriction().waitFor();
  assert.deepEqual(starts(), []);
});

test("trust starts the binary that the workspace names", async () => {
  await editor.trust();
  await eventually(() => assert.notDeepEqual(starts(), []));
});

test("a quick fix renames a name with its uses, and findings follow the typing", async () => {
  await editor.open("total.py");
  await editor.shows("rowCount");
  await editor.goToFinding("rowCount");
  await editor.quickFix("Rename `rowCount` to `row_count`");
  await editor.screenshot("quick-fixes");
  await press("Enter");
  await editor.shows();
  await editor.code("return row_count").waitFor();
  await press("Control+End");
  await editor.page.keyboard.type("class my_table: ...");
  await editor.shows("my_table");
});

test("saving renames what is safe, and no more", async () => {
  await editor.open("read.py");
  await editor.shows("readAll", "fileText");
  await editor.code("path").click();
  await press("Control+s");
  const fixed = UNSAFE.replaceAll("fileText", "file_text");
  await eventually(() => assert.equal(disk.read("one/read.py"), fixed));
  await editor.shows("readAll");
});

test("each folder has its own settings", async () => {
  await editor.open("allowed.py");
  await editor.shows("fileText");
});

test("lint.toml is completed", async () => {
  await editor.open("lint.toml");
  await editor.code("allow").click();
  await press("Control+End");
  await editor.page.keyboard.type("rules.naming = w");
  await press("Control+Space");
  await editor.page.locator(".suggest-widget .monaco-list-row").getByText("warn").waitFor();
  await press("Enter");
  await editor.code('rules.naming = "warn"').waitFor();
  await editor.page.keyboard.type("\n[[co");
  await press("Control+Space");
  await editor.page.locator(".suggest-widget .monaco-list-row").getByText("convention").waitFor();
});

test("an untitled buffer is checked in the language that is chosen for it", async () => {
  await editor.command("File: New Untitled Text File");
  await editor.page.locator(".tab.active").filter({ hasText: "Untitled" }).waitFor();
  await editor.page.keyboard.type("class my_table: ...");
  await editor.command("Change Language Mode");
  await editor.pick("python", "(python)");
  await editor.shows("my_table");
});

test("the cells of a notebook get findings, quick fixes and fixes on save", async () => {
  await editor.open("study.ipynb");
  await editor.shows("rawData", "maxWidth");
  await editor.goToFinding("rawData");
  await editor.quickFix("Rename `rawData` to `raw_data`");
  await editor.screenshot("notebook");
  await press("Enter");
  await editor.shows("maxWidth");
  await press("Control+s");
  const sources = (it: typeof NOTEBOOK) => it.cells.map(({ source }) => [source].flat().join(""));
  const fixed = sources(NOTEBOOK).map((it) =>
    it.replaceAll("rawData", "raw_data").replaceAll("maxWidth", "max_width"),
  );
  await eventually(() =>
    assert.deepEqual(sources(JSON.parse(disk.read("one/study.ipynb") ?? "")), fixed),
  );
  await editor.shows();
});

test("a server that dies is started again, but not for ever", async () => {
  await editor.open("total.py");
  for (const isLast of [false, false, true]) {
    await editor.shows("rowCount");
    const before = starts();
    process.kill(Number(before.at(-1)), "SIGKILL");
    if (isLast) break;
    await eventually(() => assert.equal(starts().length, before.length + 1));
    // Only the new server can know of this name.
    await editor.code("total").click();
    await press("Control+End");
    await editor.page.keyboard.insertText("class my_table: ...");
    await editor.shows("rowCount", "my_table");
    await editor.command("File: Revert File");
  }
  await editor.notifies(/keeps stopping.*misnomer was ended by SIGKILL/);
  await editor.shows();
});

test("a changed setting applies at once, and a bad binary is explained", async () => {
  await editor.open("total.py");
  writeWorkspace({ "misnomer.path": "bin/gone" });
  await editor.notifies(/misnomer.path is "bin\/gone", which is no file/);
  disk.script("one/bin/broken", "echo 'see [this](command:misnomer.showLog)' >&2; exit 3");
  writeWorkspace({ "misnomer.path": "bin/broken" });
  await editor.notifies(/broken exited with status 3: see \[this\] \(command:/);
  await editor.screenshot("bad-binaries");
  writeWorkspace({});
  await editor.shows("rowCount");
  writeWorkspace({ "misnomer.enable": false });
  await editor.shows();
});
