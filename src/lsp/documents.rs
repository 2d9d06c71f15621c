//! The open buffers, and what the editor shows for them.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Context as _;
use lsp_types::{Diagnostic, MessageType};
use serde::Serialize;
use serde_json::{Value, json};
use url::Url;

use super::params::{self, Buffer};
use super::positions::{Positions, offset};
use super::transport::Client;
use super::workspace::Workspace;
use super::{actions, diagnostics};
use crate::check::Finding;
use crate::notation::Mistake;
use crate::project::run::guarded;

pub struct Documents {
    workspace: Workspace,
    by_uri: BTreeMap<String, Document>,
    /// The mistakes in the settings that the editor is showing.
    shown: BTreeSet<Mistake>,
}

struct Document {
    buffer: Buffer,
    /// Whether the findings are those of the present text.
    is_checked: bool,
    findings: Vec<(Finding, Diagnostic)>,
    /// The mistake in the settings that keeps it from being checked.
    mistake: Option<Mistake>,
}

impl Documents {
    pub fn new() -> anyhow::Result<Self> {
        Ok(Self { workspace: Workspace::new()?, by_uri: BTreeMap::new(), shown: BTreeSet::new() })
    }

    pub fn open(&mut self, params: params::Open, client: &Client) -> anyhow::Result<()> {
        let (uri, buffer) = (params.text_document.uri.clone(), params.text_document);
        self.by_uri.insert(
            uri.clone(),
            Document { buffer, is_checked: false, findings: Vec::new(), mistake: None },
        );
        self.update(&uri, client)
    }

    /// Takes in the new text without checking it, and returns the document's URI.
    pub fn change(&mut self, params: params::Change) -> anyhow::Result<String> {
        let params::Reference { uri, version } = params.text_document;
        let document = self.by_uri.get_mut(&uri).context("the document is not open")?;
        document.is_checked = false;
        let buffer = &mut document.buffer;
        for change in params.content_changes {
            let text = &mut buffer.text;
            let [start, end] = change.range.map_or([0, text.len()], |range| {
                [range.start, range.end].map(|position| offset(text, position))
            });
            text.replace_range(start..end.max(start), &change.text);
        }
        buffer.version = version;
        Ok(uri)
    }

    pub fn close(&mut self, params: &params::Close, client: &Client) {
        self.by_uri.remove(&params.text_document.uri);
        publish(client, &params.text_document.uri, None, &[]);
        self.show_mistakes(client);
    }

    /// Reads the settings anew, and checks every document with them.
    pub fn reload(&mut self, client: &Client) -> anyhow::Result<()> {
        self.workspace = self.workspace.renewed()?;
        for document in self.by_uri.values_mut() {
            document.check(&self.workspace, client);
        }
        self.show_mistakes(client);
        Ok(())
    }

    /// Reloads if a file has changed that some finding may depend on.
    pub fn refresh(&mut self, client: &Client) -> anyhow::Result<()> {
        if self.workspace.is_stale() { self.reload(client) } else { Ok(()) }
    }

    pub fn actions(
        &mut self,
        params: &params::CodeAction,
        client: &Client,
    ) -> anyhow::Result<Vec<Value>> {
        let uri = &params.text_document.uri;
        if self.by_uri.get(uri).is_some_and(|document| !document.is_checked) {
            self.update(uri, client)?;
        }
        let Some(document) = self.by_uri.get(uri) else {
            return Ok(Vec::new());
        };
        let chosen = actions::chosen(&document.findings, document.buffer.text.len(), params);
        if chosen.is_empty() {
            return Ok(Vec::new());
        }
        let buffer = &document.buffer;
        self.workspace.with_file(buffer, |file| actions::offer(file, &buffer.uri, &chosen))
    }

    pub fn update(&mut self, uri: &str, client: &Client) -> anyhow::Result<()> {
        if self.workspace.is_stale() {
            return self.reload(client);
        }
        if let Some(document) = self.by_uri.get_mut(uri) {
            document.check(&self.workspace, client);
        }
        self.show_mistakes(client);
        Ok(())
    }

    /// Marks each mistake in its own file, and announces a new one, since that file may be closed.
    fn show_mistakes(&mut self, client: &Client) {
        let current = self.by_uri.values().filter_map(|it| it.mistake.clone()).collect();
        let before = std::mem::replace(&mut self.shown, current);
        for mistake in self.shown.difference(&before) {
            // The user does not know which folder the server runs in.
            let path = self.workspace.base().absolute(&mistake.path);
            let message = Mistake { path, ..mistake.clone() }.to_string();
            let params = json!({"type": MessageType::ERROR, "message": message});
            client.notify("window/showMessage", params);
        }
        let paths: BTreeSet<_> = self.shown.union(&before).map(|it| &it.path).collect();
        for path in paths {
            let Ok(uri) = Url::from_file_path(self.workspace.base().absolute(path)) else {
                continue;
            };
            let mistakes = self.shown.iter().filter(|it| it.path == *path);
            let diagnostics: Vec<_> = mistakes.map(diagnostics::of_mistake).collect();
            publish(client, uri.as_str(), None, &Vec::from_iter(&diagnostics));
        }
    }
}

impl Document {
    fn check(&mut self, workspace: &Workspace, client: &Client) {
        self.is_checked = true;
        let buffer = &self.buffer;
        workspace.follow(buffer);
        let checked = guarded(|| {
            workspace.with_file(buffer, |file| {
                let positions = Positions::new(file);
                let with_diagnostic = |finding| {
                    let diagnostic = diagnostics::of_finding(&finding, &buffer.uri, &positions);
                    (finding, diagnostic)
                };
                Ok(workspace.findings(file)?.into_iter().map(with_diagnostic).collect())
            })
        });
        let mut failure = None;
        (self.findings, self.mistake) = match checked.map_err(anyhow::Error::downcast) {
            Ok(findings) => (findings, None),
            Err(Ok(mistake)) => (Vec::new(), Some(mistake)),
            Err(Err(error)) => {
                failure = Some(diagnostics::of_failure(&error));
                (Vec::new(), None)
            }
        };
        let diagnostics: Vec<_> = self.findings.iter().map(|(_, it)| it).chain(&failure).collect();
        publish(client, &buffer.uri, buffer.version, &diagnostics);
    }
}

fn publish(client: &Client, uri: &str, version: Option<i64>, diagnostics: &[&Diagnostic]) {
    #[derive(Serialize)]
    struct Published<'p> {
        uri: &'p str,
        #[serde(skip_serializing_if = "Option::is_none")]
        version: Option<i64>,
        diagnostics: &'p [&'p Diagnostic],
    }
    client.notify("textDocument/publishDiagnostics", Published { uri, version, diagnostics });
}
