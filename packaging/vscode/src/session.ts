// One run of the server, from its start to its end.

import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";

import { type LogOutputChannel, window } from "vscode";
import {
  CloseAction,
  type CloseHandlerResult,
  ErrorAction,
  type ErrorHandlerResult,
  LanguageClient,
  ShowMessageNotification,
} from "vscode-languageclient/node";

import type { Launch } from "./binary";
import { withoutLinks } from "./text";

const PATIENCE_SECONDS = 30;
const KEPT_CHARACTERS = 300;

/** Its own notifications of a failure are several, and none names the cause. */
class QuietClient extends LanguageClient {
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}

export class Session {
  /** Says how the process ended, in words that follow the binary's name. */
  readonly ended: Promise<string>;
  private readonly server: ChildProcessWithoutNullStreams;
  private readonly client: LanguageClient;

  constructor({ binary, cwd, env }: Launch, log: LogOutputChannel) {
    const server = spawn(binary, ["lsp"], { cwd, env, windowsHide: true });
    this.server = server;
    this.ended = ending(server);
    this.client = new QuietClient("misnomer", () => Promise.resolve(server), {
      // The server knows which files are in its languages, a project's own languages among them.
      documentSelector: [
        { scheme: "file" },
        { scheme: "untitled" },
        { notebook: "jupyter-notebook" },
      ],
      outputChannel: log,
      initializationFailedHandler: (): boolean => false,
      errorHandler: {
        error: (): ErrorHandlerResult => ({ action: ErrorAction.Continue, handled: true }),
        closed: (): CloseHandlerResult => ({ action: CloseAction.DoNotRestart, handled: true }),
      },
    });
    // The server announces only mistakes in the settings, which it quotes.
    this.client.onNotification(ShowMessageNotification.type, ({ message }) => {
      void window.showErrorMessage(withoutLinks(message));
    });
  }

  /** Resolves with what went wrong, if the server does not come up. */
  async start(): Promise<string | undefined> {
    let timer: NodeJS.Timeout | undefined;
    const silence = new Promise<string>((resolve) => {
      const trouble = `did not answer as a language server in ${String(PATIENCE_SECONDS)} seconds`;
      timer = setTimeout(resolve, PATIENCE_SECONDS * 1000, trouble);
    });
    const started = this.client.start().then(
      () => undefined,
      () => this.ended,
    );
    const trouble = await Promise.race([started, this.ended, silence]);
    clearTimeout(timer);
    return trouble;
  }

  async stop(): Promise<void> {
    // The client refuses unless it is running, and logs any other failure itself.
    await this.client.dispose().catch(() => undefined);
    this.server.kill("SIGKILL");
  }
}

function ending(server: ChildProcessWithoutNullStreams): Promise<string> {
  let printed = "";
  server.stderr.on("data", (chunk) => {
    printed = (printed + String(chunk)).slice(-KEPT_CHARACTERS);
  });
  return new Promise((resolve) => {
    server.on("error", (error) => {
      resolve(`cannot be started: ${error.message}`);
    });
    server.on("close", (status, signal) => {
      const how = signal ? `was ended by ${signal}` : `exited with status ${String(status)}`;
      resolve([how, printed.trim()].filter(Boolean).join(": "));
    });
  });
}
