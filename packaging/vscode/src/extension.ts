// What the editor calls: the commands, and the events after which another binary may apply.

import * as vscode from "vscode";

import { Supervisor } from "./supervisor";

let supervisor: Supervisor | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("misnomer", { log: true });
  supervisor = new Supervisor(context.extensionPath, log);
  const restart = (): void => supervisor?.restart();
  context.subscriptions.push(
    log,
    vscode.commands.registerCommand("misnomer.restart", restart),
    vscode.commands.registerCommand("misnomer.showLog", () => {
      log.show();
    }),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeWorkspaceFolders(restart),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration("misnomer")) restart();
    }),
  );
  restart();
}

export async function deactivate(): Promise<void> {
  await supervisor?.stop();
}
