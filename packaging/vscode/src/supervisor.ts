// Keeps one server running, and tells the user when it cannot.

import * as vscode from "vscode";

import { planLaunch, type Situation } from "./binary";
import { Session } from "./session";
import { withoutLinks } from "./text";

/** A server that crashes so often within the window is left stopped. */
const MOST_CRASHES = 3;
const CRASH_WINDOW_MS = 3 * 60 * 1000;

export class Supervisor {
  private session: Session | undefined;
  /** Done once every earlier server is. */
  private stopped: Promise<unknown> = Promise.resolve();
  /** Grows with each start and stop, so that a start can tell that it was overtaken. */
  private turn = 0;
  private crashes: number[] = [];

  constructor(
    private readonly extensionFolder: string,
    private readonly log: vscode.LogOutputChannel,
  ) {}

  restart(): void {
    this.crashes = [];
    void this.serve();
  }

  async stop(): Promise<void> {
    this.turn++;
    this.stopped = Promise.all([this.stopped, this.session?.stop()]);
    this.session = undefined;
    await this.stopped;
  }

  private async serve(): Promise<void> {
    const stopping = this.stop();
    const turn = this.turn;
    await stopping;
    const isEnabled = vscode.workspace.getConfiguration("misnomer").get("enable") !== false;
    if (turn !== this.turn || !isEnabled) return;
    const { trouble, hasServed } = await this.run();
    if (turn !== this.turn) return;
    this.log.error(trouble);
    if (hasServed && this.mayRetry()) return this.serve();
    await this.stop();
    await this.complain(hasServed ? `The server keeps stopping. ${trouble}` : trouble);
  }

  /** Lasts as long as the server does. */
  private async run(): Promise<{ trouble: string; hasServed: boolean }> {
    try {
      const launch = planLaunch(this.situation());
      this.log.info(`Starting ${launch.binary}`);
      const session = new Session(launch, this.log);
      this.session = session;
      const failure = await session.start();
      const trouble = `${launch.binary} ${failure ?? (await session.ended)}`;
      return { trouble, hasServed: failure === undefined };
    } catch (error) {
      return { trouble: error instanceof Error ? error.message : String(error), hasServed: false };
    }
  }

  private mayRetry(): boolean {
    const now = Date.now();
    this.crashes = [...this.crashes.filter((it) => now - it < CRASH_WINDOW_MS), now];
    return this.crashes.length < MOST_CRASHES;
  }

  private situation(): Situation {
    const { isTrusted, workspaceFolders = [] } = vscode.workspace;
    const settings = vscode.workspace.getConfiguration("misnomer");
    const setting = isTrusted ? settings.get("path") : settings.inspect("path")?.globalValue;
    return {
      setting: typeof setting === "string" ? setting : "",
      isTrusted,
      folders: workspaceFolders.filter((it) => it.uri.scheme === "file").map((it) => it.uri.fsPath),
      extensionFolder: this.extensionFolder,
      env: process.env,
    };
  }

  private async complain(trouble: string): Promise<void> {
    const remedies = new Map<string, [command: string, argument?: string]>([
      ["Open Settings", ["workbench.action.openSettings", "misnomer.path"]],
      ["Show Log", ["misnomer.showLog"]],
      ["Restart", ["misnomer.restart"]],
    ]);
    const message = `misnomer is not running. ${withoutLinks(trouble)}`;
    const remedy = remedies.get(
      (await vscode.window.showErrorMessage(message, ...remedies.keys())) ?? "",
    );
    if (remedy) await vscode.commands.executeCommand(...remedy);
  }
}
