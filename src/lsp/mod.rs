//! The language server. It answers each message in turn, but checks only the newest text of a buffer.

mod actions;
mod completion;
mod content;
mod diagnostics;
mod document;
mod documents;
mod fix_all;
mod grid;
mod ignore;
mod inbox;
mod notebook;
mod params;
mod positions;
mod roots;
mod transport;
mod workspace;

use std::sync::Arc;
use std::thread;

use anyhow::Context as _;
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use lsp_types::{MessageType, TextDocumentSyncKind};
use serde::de::DeserializeOwned;
use serde_json::{Value, from_value, json};

use self::content::{Content, Key};
use self::documents::Documents;
use self::inbox::Inbox;
use self::notebook::Notebook;
use self::transport::Client;
use crate::limits::STACK_BYTES;
use crate::project::run::guarded;

/// Serves the editor on the standard streams. Says whether it shut the server down in order.
pub fn serve() -> anyhow::Result<bool> {
    let server = thread::Builder::new().stack_size(STACK_BYTES).spawn(|| {
        let (documents, client) = (Documents::new()?, Arc::<Client>::default());
        let inbox = Inbox::open(Arc::clone(&client)).context("cannot start the server")?;
        Ok(Server { documents, client, inbox, phase: Phase::New, abilities: Value::Null }.run())
    });
    let server = server.context("cannot start the server")?;
    server.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    New,
    Serving,
    ShutDown,
}

type Answer = Result<Value, (ErrorCode, String)>;

struct Server {
    client: Arc<Client>,
    inbox: Inbox,
    documents: Documents,
    phase: Phase,
    /// The capabilities of the client.
    abilities: Value,
}

impl Server {
    fn run(mut self) -> bool {
        while !self.client.is_gone()
            && let Some(message) = self.inbox.next()
        {
            match message {
                Message::Request(request) => self.answer(request),
                Message::Notification(notice) if notice.method == "exit" => break,
                Message::Notification(notice) if self.phase == Phase::Serving => {
                    let method = notice.method.clone();
                    if let Err(error) = guarded(|| self.heed(notice)) {
                        let message = format!("ignored `{method}`: {error:#}");
                        let params = json!({"type": MessageType::ERROR, "message": message});
                        self.client.notify("window/logMessage", params);
                    }
                }
                Message::Notification(_) | Message::Response(_) => {}
            }
        }
        self.phase == Phase::ShutDown
    }

    fn answer(&mut self, Request { id, method, params }: Request) {
        let result = match (self.phase, method.as_str()) {
            (Phase::New, "initialize") => self.initialize(&params),
            (Phase::New, _) => Err((ErrorCode::ServerNotInitialized, "not initialized yet".into())),
            (Phase::ShutDown, _) => Err((ErrorCode::InvalidRequest, "already shut down".into())),
            (_, "initialize") => Err((ErrorCode::InvalidRequest, "already initialized".into())),
            (_, "shutdown") => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            _ if self.inbox.cancels(&id) => Err((ErrorCode::RequestCanceled, "cancelled".into())),
            (_, "textDocument/codeAction") => self.code_actions(params),
            (_, "textDocument/completion") => {
                respond(params, |it| Ok(self.documents.completions(it)))
            }
            _ => Err((ErrorCode::MethodNotFound, format!("unknown method `{method}`"))),
        };
        self.client.send(match result {
            Ok(result) => Response::new_ok(id, result),
            Err((code, message)) => Response::new_err(id, code as i32, message),
        });
    }

    fn initialize(&mut self, params: &Value) -> Answer {
        if let Some(folders) = params.get("workspaceFolders").filter(|it| !it.is_null()) {
            let change = json!({"added": folders, "removed": []});
            respond(change, |it| self.documents.change_folders(it, &self.client))?;
        }
        (self.phase, self.abilities) = (Phase::Serving, params["capabilities"].clone());
        Ok(json!({
            "serverInfo": {"name": env!("CARGO_PKG_NAME"), "version": env!("CARGO_PKG_VERSION")},
            "capabilities": {
                "textDocumentSync": {
                    "openClose": true,
                    "change": TextDocumentSyncKind::FULL,
                    "save": true,
                },
                "notebookDocumentSync": {
                    "notebookSelector": [{"notebook": "jupyter-notebook"}],
                    "save": true,
                },
                "codeActionProvider": {"codeActionKinds": [actions::KIND, fix_all::KIND]},
                "workspace": {"workspaceFolders": {"supported": true, "changeNotifications": true}},
            },
        }))
    }

    fn code_actions(&mut self, params: Value) -> Answer {
        // A client that describes its code actions without literals can only run commands.
        let described = self.abilities["textDocument"].get("codeAction");
        if described.is_some_and(|it| it["codeActionLiteralSupport"].is_null()) {
            return Ok(json!([]));
        }
        respond(params, |it| self.documents.actions(&it, &self.client))
    }

    fn heed(&mut self, Notification { method, params }: Notification) -> anyhow::Result<()> {
        let (documents, client) = (&mut self.documents, &*self.client);
        match method.as_str() {
            "initialized" => self.register(),
            "textDocument/didOpen" => {
                let params::Open { text_document } = from_value(params)?;
                documents.open(Content::Text(text_document), client)?;
            }
            "notebookDocument/didOpen" => {
                documents.open(Content::Notebook(Notebook::new(from_value(params)?)), client)?;
            }
            "textDocument/didChange" => {
                let key = documents.change(from_value(params)?)?;
                self.check_if_newest(&key)?;
            }
            "notebookDocument/didChange" => {
                let key = documents.change_notebook(from_value(params)?, client)?;
                self.check_if_newest(&key)?;
            }
            "textDocument/didClose" => {
                let params::Close { text_document } = from_value(params)?;
                documents.close(&Key::Text(text_document.uri), client);
            }
            "notebookDocument/didClose" => {
                let params::CloseNotebook { notebook_document } = from_value(params)?;
                documents.close(&Key::Notebook(notebook_document.uri), client);
            }
            // Any saved file may bear on others, as a lint.toml or a parent module does.
            "textDocument/didSave"
            | "notebookDocument/didSave"
            | "workspace/didChangeConfiguration" => documents.reload(client)?,
            "workspace/didChangeWorkspaceFolders" => {
                let params::ChangeFolders { event } = from_value(params)?;
                documents.change_folders(event, client)?;
            }
            "workspace/didChangeWatchedFiles" => documents.refresh(client)?,
            _ => {}
        }
        Ok(())
    }

    fn check_if_newest(&mut self, key: &Key) -> anyhow::Result<()> {
        if self.inbox.has_change_of(key) {
            Ok(())
        } else {
            self.documents.update(key, &self.client)
        }
    }

    /// Asks for what a server can get only after `initialize`, or only for some files.
    fn register(&self) {
        // A neighbour can have any name, as can a file that a lint.toml extends.
        let watched = json!({"watchers": [{"globPattern": "**/*"}]});
        let wishes = [
            ("workspace/didChangeWatchedFiles", watched),
            ("textDocument/completion", completion::options()),
        ];
        for (id, (method, options)) in (0..).zip(wishes) {
            let ability = self.abilities.pointer(&format!("/{method}/dynamicRegistration"));
            if ability.is_some_and(|it| it == true) {
                let registration =
                    json!({"id": method, "method": method, "registerOptions": options});
                let params = json!({"registrations": [registration]});
                self.client.send(Request::new(
                    id.into(),
                    "client/registerCapability".to_owned(),
                    params,
                ));
            }
        }
    }
}

fn respond<Params: DeserializeOwned, Done: Into<Value>>(
    params: Value,
    work: impl FnOnce(Params) -> anyhow::Result<Done>,
) -> Answer {
    let params = from_value(params).map_err(|it| (ErrorCode::InvalidParams, it.to_string()))?;
    let done = guarded(|| work(params));
    done.map(Done::into).map_err(|it| (ErrorCode::InternalError, format!("{it:#}")))
}
