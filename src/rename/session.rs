//! The questions that a server is asked about a workspace.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{anyhow, ensure};
use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::{Value, json};
use url::Url;

use super::client::Client;
use super::launch::Launch;
use super::workspace::{Place, Workspace};
use crate::project::paths::real;

pub struct Session<'s> {
    launch: &'s Launch,
    workspace: &'s Workspace,
    client: Client,
    opened: FxHashSet<usize>,
    definitions: FxHashMap<Place, Vec<Option<Place>>>,
}

impl<'s> Session<'s> {
    pub fn start(
        launch: &'s Launch,
        workspace: &'s Workspace,
        timeout: Duration,
    ) -> anyhow::Result<Self> {
        let (mut client, root) = (Client::start(launch, timeout)?, uri(&workspace.top));
        let greeting = json!({
            "processId": std::process::id(),
            "rootUri": root,
            "workspaceFolders": [{"uri": root, "name": "project"}],
            "initializationOptions": launch.server.options,
            "capabilities": {
                "window": {"workDoneProgress": true},
                "workspace": {"configuration": true, "workspaceEdit": {"documentChanges": true}},
                "textDocument": {"rename": {}, "definition": {}},
            },
        });
        let name = &launch.name;
        let answer = client.ask("initialize", &greeting)?;
        let answer =
            answer.map_err(|cause| anyhow!("`{name}` cannot serve this project: {cause}"))?;
        let renames = &answer["capabilities"]["renameProvider"];
        ensure!(renames.is_object() || *renames == true, "`{name}` cannot rename");
        client.notify("initialized", json!({}));
        let (opened, definitions) = Default::default();
        Ok(Self { launch, workspace, client, opened, definitions })
    }

    /// Some servers know only the files that are open, once they have parsed them.
    pub fn open(&mut self, documents: impl Iterator<Item = usize>) -> anyhow::Result<()> {
        let is_first = self.opened.is_empty();
        let unseen: Vec<_> = documents
            .filter(|&it| !self.workspace.documents[it].is_embedded && self.opened.insert(it))
            .collect();
        for own in unseen.iter().map(|&it| &self.workspace.documents[it]) {
            let extension = own.path.extension().unwrap_or_default().to_string_lossy();
            let id = self.launch.server.language_ids.get(&*extension).unwrap_or(&own.language);
            let document = json!({"uri": uri(&own.absolute), "languageId": id, "version": 1, "text": own.text});
            self.client.notify("textDocument/didOpen", json!({"textDocument": document}));
        }
        for &document in &unseen {
            let about =
                json!({"textDocument": {"uri": uri(&self.workspace.documents[document].absolute)}});
            self.client.ask("textDocument/documentSymbol", &about)?.ok();
        }
        if is_first || self.client.is_busy() { self.client.settle() } else { Ok(()) }
    }

    /// The server's `WorkspaceEdit`, or its reason for giving none.
    pub fn rename(&mut self, place: Place, name: &str) -> anyhow::Result<Result<Value, String>> {
        let mut question = self.about(place);
        question["newName"] = name.into();
        self.client.ask("textDocument/rename", &question)
    }

    /// Where the name at `place` is declared. `None` stands for a place outside the workspace.
    pub fn definitions(&mut self, place: Place) -> anyhow::Result<&[Option<Place>]> {
        if self.workspace.documents[place.document].is_embedded {
            return Ok(&[]);
        }
        if !self.definitions.contains_key(&place) {
            let answer =
                self.client.ask("textDocument/definition", &self.about(place))?.unwrap_or_default();
            let locations = answer.as_array().map_or(std::slice::from_ref(&answer), Vec::as_slice);
            let found = locations.iter().filter(|it| it.is_object()).map(|it| {
                let field = |plain: &str, of_link: &str| it.get(plain).unwrap_or(&it[of_link]);
                let document =
                    self.workspace.document_at(&path(field("uri", "targetUri").as_str()?)?)?;
                let span = self.workspace.documents[document]
                    .span(field("range", "targetSelectionRange"))?;
                Some(Place { document, span })
            });
            self.definitions.insert(place, found.collect());
        }
        Ok(&self.definitions[&place])
    }

    fn about(&self, place: Place) -> Value {
        let own = &self.workspace.documents[place.document];
        json!({"textDocument": {"uri": uri(&own.absolute)}, "position": own.position(place.span.start)})
    }
}

fn uri(path: &Path) -> String {
    Url::from_file_path(real(path)).map(String::from).unwrap_or_default()
}

pub fn path(uri: &str) -> Option<PathBuf> {
    Url::parse(uri).ok()?.to_file_path().ok()
}
