//! All that the editor has open, and the mistakes in the settings that it shows.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::bail;
use lsp_types::MessageType;
use serde_json::{Value, json};
use url::Url;

use super::completion;
use super::content::{Content, Key};
use super::diagnostics::{self, publish};
use super::document::Document;
use super::params::{self, file_path};
use super::roots::Roots;
use super::transport::Client;
use crate::notation::Mistake;

pub struct Documents {
    roots: Roots,
    open: BTreeMap<Key, Document>,
    /// The mistakes in the settings that the editor is showing.
    shown: BTreeSet<Mistake>,
}

impl Documents {
    pub fn new() -> anyhow::Result<Self> {
        Ok(Self { roots: Roots::new()?, open: BTreeMap::new(), shown: BTreeSet::new() })
    }

    pub fn open(&mut self, content: Content, client: &Client) -> anyhow::Result<()> {
        let key = content.key();
        self.open.insert(key.clone(), Document::new(content));
        self.update(&key, client)
    }

    /// Takes in the new text without checking it.
    pub fn change(&mut self, params: params::Change) -> anyhow::Result<Key> {
        let key = Key::Text(params.text_document.uri);
        let Some(Content::Text(buffer)) = self.revise(&key) else {
            bail!("the document is not open")
        };
        buffer.change(params.content_changes, params.text_document.version);
        Ok(key)
    }

    /// Takes in the new cells without checking them.
    pub fn change_notebook(
        &mut self,
        params: params::ChangeNotebook,
        client: &Client,
    ) -> anyhow::Result<Key> {
        let key = Key::Notebook(params.notebook_document.uri);
        let Some(Content::Notebook(notebook)) = self.revise(&key) else {
            bail!("the notebook is not open")
        };
        notebook.change(params.change).iter().for_each(|gone| publish(client, gone, None, &[]));
        Ok(key)
    }

    fn revise(&mut self, key: &Key) -> Option<&mut Content> {
        let document = self.open.get_mut(key)?;
        document.is_checked = false;
        Some(&mut document.content)
    }

    pub fn close(&mut self, key: &Key, client: &Client) {
        let Some(document) = self.open.remove(key) else { return };
        document.content.buffers().iter().for_each(|it| publish(client, &it.uri, None, &[]));
        self.show_mistakes(client);
    }

    pub fn change_folders(
        &mut self,
        change: params::FolderChange,
        client: &Client,
    ) -> anyhow::Result<()> {
        self.roots.change(change);
        self.reload(client)
    }

    /// Reads the settings anew, and checks every document with them.
    pub fn reload(&mut self, client: &Client) -> anyhow::Result<()> {
        self.roots.renew()?;
        for document in self.open.values_mut() {
            document.check(self.roots.enter(document.content.file()), client);
        }
        self.show_mistakes(client);
        Ok(())
    }

    /// Reloads if a file has changed that some finding may depend on.
    pub fn refresh(&mut self, client: &Client) -> anyhow::Result<()> {
        if self.roots.is_stale() { self.reload(client) } else { Ok(()) }
    }

    pub fn actions(
        &mut self,
        params: &params::CodeAction,
        client: &Client,
    ) -> anyhow::Result<Vec<Value>> {
        let shows = |it: &Document| {
            it.content.buffers().iter().any(|it| it.uri == params.text_document.uri)
        };
        let Some((key, document)) = self.open.iter().find(|(_, it)| shows(it)) else {
            return Ok(Vec::new());
        };
        let key = key.clone();
        // A fix of everything must not rest on settings that have changed since.
        if !document.is_checked || self.roots.is_stale() {
            self.update(&key, client)?;
        }
        let document = &self.open[&key];
        document.actions(self.roots.enter(document.content.file()), params)
    }

    pub fn completions(&self, params: params::Completion) -> Vec<Value> {
        let uri = params.text_document.uri;
        let found = file_path(&uri).zip(self.open.get(&Key::Text(uri)));
        found.map_or_else(Vec::new, |(path, document)| {
            completion::items(&path, &document.content.file().text, params.position)
        })
    }

    pub fn update(&mut self, key: &Key, client: &Client) -> anyhow::Result<()> {
        if self.roots.is_stale() {
            return self.reload(client);
        }
        if let Some(document) = self.open.get_mut(key) {
            document.check(self.roots.enter(document.content.file()), client);
        }
        self.show_mistakes(client);
        Ok(())
    }

    /// Marks each mistake in its own file, and announces a new one, since that file may be closed.
    fn show_mistakes(&mut self, client: &Client) {
        let current = self.open.values().filter_map(|it| it.mistake.clone()).collect();
        let before = std::mem::replace(&mut self.shown, current);
        for mistake in self.shown.difference(&before) {
            let params = json!({"type": MessageType::ERROR, "message": mistake.to_string()});
            client.notify("window/showMessage", params);
        }
        let paths: BTreeSet<_> = self.shown.union(&before).map(|it| &it.path).collect();
        for path in paths {
            let Ok(uri) = Url::from_file_path(path) else { continue };
            let mistakes = self.shown.iter().filter(|it| it.path == *path);
            let diagnostics: Vec<_> = mistakes.map(diagnostics::of_mistake).collect();
            publish(client, uri.as_str(), None, &Vec::from_iter(&diagnostics));
        }
    }
}
