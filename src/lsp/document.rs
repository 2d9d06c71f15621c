//! An open file or notebook, and its findings.

use lsp_types::Diagnostic;
use rustc_hash::FxHashMap;
use serde_json::Value;

use super::actions::{self, Marked};
use super::content::Content;
use super::params;
use super::positions::Positions;
use super::transport::Client;
use super::workspace::Workspace;
use super::{diagnostics, fix_all};
use crate::notation::Mistake;
use crate::project::run::guarded;

pub struct Document {
    pub content: Content,
    /// Whether the findings are those of the present text.
    pub is_checked: bool,
    /// The mistake in the settings that keeps it from being checked, with an absolute path.
    pub mistake: Option<Mistake>,
    /// By the URI of their buffer.
    findings: FxHashMap<String, Vec<Marked>>,
}

impl Document {
    pub fn new(content: Content) -> Self {
        Self { content, is_checked: false, mistake: None, findings: FxHashMap::default() }
    }

    pub fn check(&mut self, workspace: &Workspace, client: &Client) {
        self.is_checked = true;
        workspace.follow(self.content.file());
        let mut failure = None;
        let checked = guarded(|| self.find(workspace)).map_err(anyhow::Error::downcast::<Mistake>);
        (self.findings, self.mistake) = match checked {
            Ok(findings) => (findings, None),
            Err(Ok(mistake)) => {
                let path = workspace.base().absolute(&mistake.path);
                (FxHashMap::default(), Some(Mistake { path, ..mistake }))
            }
            Err(Err(error)) => {
                failure = Some(diagnostics::of_failure(&error));
                (FxHashMap::default(), None)
            }
        };
        for buffer in self.content.buffers() {
            let failure = failure.take();
            let shown: Vec<&Diagnostic> =
                self.findings_in(&buffer.uri).iter().map(|(_, it)| it).chain(&failure).collect();
            diagnostics::publish(client, &buffer.uri, buffer.version, &shown);
        }
    }

    pub fn actions(
        &self,
        workspace: &Workspace,
        params: &params::CodeAction,
    ) -> anyhow::Result<Vec<Value>> {
        let (content, findings) = (&self.content, self.findings_in(&params.text_document.uri));
        let chosen = actions::chosen(findings, content.file().text.len(), params);
        // The editor asks at every move of the cursor, and a fix of everything is too dear for that.
        let context = &params.context;
        let wants_all =
            context.wants(fix_all::KIND) && (context.only.is_some() || context.is_invoked());
        let fixable: Vec<_> =
            findings.iter().filter(|_| wants_all).map(|it| it.0.clone()).collect();
        if chosen.is_empty() && fixable.is_empty() {
            return Ok(Vec::new());
        }
        workspace.with_file(content.file(), |file| {
            let mut offered = match Positions::new(file, content).filter(|_| !chosen.is_empty()) {
                Some(positions) => actions::offer(file, &positions, &chosen)?,
                None => Vec::new(),
            };
            offered.extend(fix_all::offer(file, content, &fixable));
            Ok(offered)
        })
    }

    fn findings_in(&self, uri: &str) -> &[Marked] {
        self.findings.get(uri).map_or(&[], Vec::as_slice)
    }

    fn find(&self, workspace: &Workspace) -> anyhow::Result<FxHashMap<String, Vec<Marked>>> {
        workspace.with_file(self.content.file(), |file| {
            let mut found = FxHashMap::<_, Vec<_>>::default();
            let Some(positions) = Positions::new(file, &self.content) else { return Ok(found) };
            for finding in workspace.findings(file)? {
                let (uri, diagnostic) = diagnostics::of_finding(&finding, &positions);
                found.entry(uri.to_owned()).or_default().push((finding, diagnostic));
            }
            Ok(found)
        })
    }
}
