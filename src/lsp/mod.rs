//! The language server. It answers each message in turn, but checks only the newest text of a buffer.

mod actions;
mod diagnostics;
mod documents;
mod ignore;
mod inbox;
mod params;
mod positions;
mod transport;
mod workspace;

use std::sync::Arc;
use std::thread;

use anyhow::Context as _;
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use lsp_types::{MessageType, TextDocumentSyncKind};
use serde_json::{Value, from_value, json};

use self::documents::Documents;
use self::inbox::Inbox;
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
            (Phase::New, "initialize") => Ok(self.initialize(&params)),
            (Phase::New, _) => Err((ErrorCode::ServerNotInitialized, "not initialized yet".into())),
            (Phase::ShutDown, _) => Err((ErrorCode::InvalidRequest, "already shut down".into())),
            (_, "initialize") => Err((ErrorCode::InvalidRequest, "already initialized".into())),
            (_, "shutdown") => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            _ if self.inbox.cancels(&id) => Err((ErrorCode::RequestCanceled, "cancelled".into())),
            (_, "textDocument/codeAction") => self.code_actions(params),
            _ => Err((ErrorCode::MethodNotFound, format!("unknown method `{method}`"))),
        };
        self.client.send(match result {
            Ok(result) => Response::new_ok(id, result),
            Err((code, message)) => Response::new_err(id, code as i32, message),
        });
    }

    fn initialize(&mut self, params: &Value) -> Value {
        (self.phase, self.abilities) = (Phase::Serving, params["capabilities"].clone());
        json!({
            "serverInfo": {"name": env!("CARGO_PKG_NAME"), "version": env!("CARGO_PKG_VERSION")},
            "capabilities": {
                "textDocumentSync": {
                    "openClose": true,
                    "change": TextDocumentSyncKind::FULL,
                    "save": true,
                },
                "codeActionProvider": true,
            },
        })
    }

    fn code_actions(&mut self, params: Value) -> Result<Value, (ErrorCode, String)> {
        // A client that describes its code actions without literals can only run commands.
        let described = self.abilities["textDocument"].get("codeAction");
        if described.is_some_and(|it| it["codeActionLiteralSupport"].is_null()) {
            return Ok(json!([]));
        }
        let params = from_value(params).map_err(|it| (ErrorCode::InvalidParams, it.to_string()))?;
        let actions = guarded(|| self.documents.actions(&params, &self.client));
        actions.map(Value::from).map_err(|it| (ErrorCode::InternalError, format!("{it:#}")))
    }

    fn heed(&mut self, Notification { method, params }: Notification) -> anyhow::Result<()> {
        let (documents, client) = (&mut self.documents, &*self.client);
        match method.as_str() {
            "initialized" => self.ask_for_changes(),
            "textDocument/didOpen" => documents.open(from_value(params)?, client)?,
            "textDocument/didChange" => {
                let uri = documents.change(from_value(params)?)?;
                if !self.inbox.has_change_of(&uri) {
                    documents.update(&uri, client)?;
                }
            }
            "textDocument/didClose" => documents.close(&from_value(params)?, client),
            // Any saved file may bear on others, as a lint.toml or a parent module does.
            "textDocument/didSave" | "workspace/didChangeConfiguration" => {
                documents.reload(client)?;
            }
            "workspace/didChangeWatchedFiles" => documents.refresh(client)?,
            _ => {}
        }
        Ok(())
    }

    fn ask_for_changes(&self) {
        const METHOD: &str = "workspace/didChangeWatchedFiles";
        if self.abilities["workspace"]["didChangeWatchedFiles"]["dynamicRegistration"] != true {
            return;
        }
        // A neighbour can have any name, as can a file that a lint.toml extends.
        let options = json!({"watchers": [{"globPattern": "**/*"}]});
        let registration = json!({"id": METHOD, "method": METHOD, "registerOptions": options});
        let params = json!({"registrations": [registration]});
        self.client.send(Request::new(0.into(), "client/registerCapability".to_owned(), params));
    }
}
