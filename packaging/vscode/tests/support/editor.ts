// VS Code, as code-server on loopback, in Chromium.

import assert from "node:assert/strict";
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import path from "node:path";
import { setTimeout } from "node:timers/promises";

import { type Browser, chromium, type Page } from "playwright-core";

import type { Scratch } from "./scratch";

/** Only turns a hang into a failure. */
const PATIENCE_MS = 60_000;

const QUIET_SETTINGS = {
  "chat.disableAIFeatures": true,
  "editor.quickSuggestions": { other: "off" },
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "git.enabled": false,
  "json.schemaDownload.enable": false,
  "remote.autoForwardPorts": false,
  "security.workspace.trust.startupPrompt": "never",
  "telemetry.telemetryLevel": "off",
  "workbench.enableExperiments": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

export function required(variable: string) {
  return process.env[variable] ?? assert.fail(`set ${variable}, as ./check does`);
}

/** Tries until `attempt` no longer throws. */
export async function eventually(attempt: () => unknown, patience = PATIENCE_MS) {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(200);
    }
  }
}

export class Editor {
  page!: Page;
  private server?: ChildProcess;
  private browser?: Browser;

  constructor(private readonly disk: Scratch) {}

  /** With the packaged extension installed. */
  async start(workspace: string, settings: object, PATH: string) {
    this.disk.write("data/User/settings.json", JSON.stringify({ ...QUIET_SETTINGS, ...settings }));
    const password = randomUUID();
    const env = {
      PATH,
      HOME: this.disk.path("home"),
      PASSWORD: password,
      EXTENSIONS_GALLERY: "{}",
    };
    const common = [
      `--user-data-dir=${this.disk.path("data")}`,
      `--extensions-dir=${this.disk.path("extensions")}`,
      "--disable-telemetry",
      "--disable-update-check",
    ];
    execFileSync("code-server", [...common, `--install-extension=${required("VSIX")}`], { env });
    const options = [...common, "--disable-proxy", "--bind-addr=127.0.0.1:0"];
    this.server = spawn("code-server", options, { env, detached: true });
    // It has a process group of its own, which an interruption of ours does not reach.
    process.on("exit", () => this.kill());
    for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));
    let printed = "";
    this.server.stdout?.on("data", (chunk) => (printed += chunk));
    this.server.stderr?.on("data", (chunk) => (printed += chunk));
    const address = () => /listening on (http:\S+\/)/.exec(printed)?.[1] ?? assert.fail(printed);
    await eventually(address);

    this.browser = await chromium.launch({
      executablePath: required("CHROMIUM"),
      args: ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    this.page = await this.browser.newPage({ viewport: { width: 1200, height: 760 } });
    this.page.setDefaultTimeout(PATIENCE_MS);
    await this.page.goto(`${address()}login?workspace=${encodeURIComponent(workspace)}`);
    await this.page.locator("input[type=password]").fill(password);
    await this.page.keyboard.press("Enter");
    await this.page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();
  }

  async stop() {
    await this.browser?.close();
    if (this.server && this.kill()) await once(this.server, "exit");
  }

  /** Says whether it was running. */
  private kill() {
    const { pid, exitCode, signalCode } = this.server ?? {};
    return !!pid && exitCode === null && signalCode === null && process.kill(-pid, "SIGKILL");
  }

  /** Types `query` into the palette, and picks the row that shows `label`. */
  async pick(query: string, label: string) {
    const palette = this.page.locator(".quick-input-widget");
    const row = palette.locator(".monaco-list-row").filter({ hasText: label }).first();
    await eventually(async () => {
      if (!(await palette.isVisible())) await this.page.keyboard.press("F1");
      await palette.locator("input[type=text]").fill(query, { timeout: 3000 });
      await row.waitFor({ timeout: 5000 });
    });
    await row.click();
  }

  async command(title: string) {
    await this.pick(`>${title}`, title);
  }

  async open(name: string) {
    await this.pick(name, name);
    await this.page.locator(".tab.active").filter({ hasText: name }).waitFor();
  }

  restriction() {
    return this.page.locator(".statusbar").getByText("Restricted Mode");
  }

  /** The page draws itself anew as it loads, which can swallow a click. */
  async trust() {
    await this.command("Workspaces: Manage Workspace Trust");
    const page = this.page.locator(".workspace-trust-editor");
    const button = page.locator(".monaco-button").getByText("Trust", { exact: true }).first();
    await eventually(async () => {
      if (await this.restriction().isVisible()) await button.click({ timeout: 5000 });
      await this.restriction().waitFor({ state: "hidden", timeout: 5000 });
    });
  }

  /** The words in the editor, as a place to click. */
  code(text: string) {
    return this.page.locator(".editor-instance .view-line").getByText(text).first();
  }

  private findings() {
    return this.page.locator(".markers-panel .marker-message-details-container");
  }

  async goToFinding(name: string) {
    await this.findings().filter({ hasText: name }).dblclick();
    await this.page.locator(".monaco-editor.focused").waitFor();
  }

  /** Waits until the Problems panel has findings about just these names. */
  async shows(...names: string[]) {
    const shown = async () => (await this.findings().allInnerTexts()).map((it) => it.split("`")[1]);
    await eventually(async () => assert.deepEqual((await shown()).sort(), names.sort()));
  }

  /** Opens the quick fixes at the cursor, and returns the one with this title. */
  async quickFix(title: string) {
    const row = this.page.locator(".action-widget .monaco-list-row").filter({ hasText: title });
    await eventually(async () => {
      if (!(await row.isVisible())) await this.page.keyboard.press("Control+.");
      await row.waitFor({ timeout: 3000 });
    });
    return row;
  }

  async notifies(text: RegExp) {
    await this.page.locator(".notification-list-item-message").filter({ hasText: text }).waitFor();
  }

  async screenshot(name: string) {
    await this.page.screenshot({ path: path.join(__dirname, "../../screenshots", `${name}.png`) });
  }
}
