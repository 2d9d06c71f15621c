//! The reported names that a server is to rename.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::ledger::Ledger;
use crate::check::Finding;
use crate::check::suspicious::TYPO;
use crate::facts::Kind;
use crate::names::is_word_character;
use crate::project::Project;
use crate::project::baseline::Baselines;
use crate::project::run::{OpenFile, Scope, Survey, survey};
use crate::rename::Wish;
use crate::rule_folders::Server;

/// The wishes in languages that share a server.
pub struct Family {
    pub server: Server,
    pub wishes: Vec<Wish>,
}

/// By the ids of their languages.
type Families = BTreeMap<Vec<String>, Family>;

/// What no server need be asked about goes to the ledger.
pub fn gather(
    project: &Arc<Project>,
    scope: Scope,
    ledger: &mut Ledger,
) -> anyhow::Result<(Families, Survey<()>)> {
    let baselines = Baselines::new(None, &project.base)?;
    let mut read = survey(project, scope, |file| {
        let mut findings = file.check()?.findings;
        baselines.keep_new(file, &mut findings)?;
        findings.retain(|it| it.rule.is_naming() || it.rule == TYPO);
        findings.sort_by_key(|it| (it.place.span, it.rule == TYPO));
        findings.dedup_by_key(|it| it.place.span);
        let server = (!findings.is_empty()).then(|| Server::clone(&file.language.server));
        Ok((server, findings.into_iter().map(|it| wish(file, it)).collect::<Vec<_>>()))
    })?;
    let mut families = Families::new();
    for file in &mut read.files {
        let (Some(server), wishes) = std::mem::take(&mut file.done) else { continue };
        let ids = Some(server.family.clone()).filter(|it| it.contains(&file.language));
        let ids = ids.unwrap_or_else(|| vec![file.language.clone()]);
        for (wish, objection) in wishes {
            match objection {
                Some(reason) => ledger.enter(&wish, Err(reason.to_owned())),
                None => {
                    let family = || Family { server: server.clone(), wishes: Vec::new() };
                    families.entry(ids.clone()).or_insert_with(family).wishes.push(wish);
                }
            }
        }
    }
    Ok((families, read.map(drop)))
}

fn wish(file: &OpenFile<'_>, finding: Finding) -> (Wish, Option<&'static str>) {
    let syntax = &file.language.syntax;
    let suggestion = finding.suggestion.as_deref().unwrap_or_default();
    let [old, new] = [&finding.name, suggestion].map(|it| syntax.without_sigil(it).to_owned());
    let is_reserved =
        file.language.renaming.as_ref().is_some_and(|it| it.reserved.matches(&new, false));
    let objection = match finding.kind {
        None | Some(Kind::File | Kind::Module) => Some("files and modules are not renamed"),
        _ if file.source.is_embedded() => Some("notebooks and components are not renamed"),
        _ if file.language.server.is_refused => {
            Some("its name is part of stored data or of a protocol")
        }
        _ if !new.contains(is_word_character) => Some("it has no suggestion"),
        _ if is_reserved || syntax.keywords.matches(&new, false) => {
            Some("the new name is reserved")
        }
        _ => None,
    };
    let (path, absolute) = (file.target.path.clone(), file.target.absolute.clone());
    let span = file.source.original_span(finding.place.span);
    (Wish { path, absolute, finding, span, old, new }, objection)
}
