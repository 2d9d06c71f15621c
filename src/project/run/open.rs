//! From a target to a text with its language and settings.

use std::cell::OnceCell;
use std::sync::Arc;

use encoding_rs::Encoding;

use super::target::Target;
use crate::check::excuse::Adopted;
use crate::check::{Checked, Criteria, Settings, check};
use crate::limits::Refusal;
use crate::neighbours::Neighbours;
use crate::rule_folders::{Detection, Language, Skip};
use crate::source::{Decoded, Source, decode};
use crate::syntax::{Input, Surroundings};

pub struct OpenFile<'t> {
    pub target: &'t Target,
    pub source: Source,
    pub encoding: &'static Encoding,
    pub has_byte_order_mark: bool,
    pub language: &'t Language,
    pub settings: Arc<Settings>,
    /// Its record covers all that the findings depend on, besides the file and the settings.
    pub neighbours: Neighbours<'t>,
    surroundings: OnceCell<Surroundings>,
    pub(super) adopted: OnceCell<Vec<Arc<Adopted>>>,
}

/// Why a file is passed over.
#[derive(Debug)]
pub enum Passed {
    /// It is in no language that we know.
    Unknown,
    /// Its extension has several owners, these among them.
    Shared(Vec<String>),
    Skipped(Skip),
}

impl OpenFile<'_> {
    pub fn input(&self) -> Input<'_> {
        let (path, syntax) = (&self.target.absolute, &self.language.syntax);
        let surroundings = self.surroundings.get_or_init(|| {
            syntax.dialect.map(|it| it.surroundings(path, &self.neighbours)).unwrap_or_default()
        });
        Input { path, source: &self.source, syntax, surroundings }
    }

    pub fn criteria(&self) -> Criteria<'_> {
        Criteria { standard: &self.language.standard, settings: &self.settings, witness: self }
    }

    pub fn check(&self) -> Result<Checked, Refusal> {
        check(&self.input(), self.criteria())
    }
}

/// `language` overrules what the settings, the name and the content say.
pub fn open<'t>(
    target: &'t Target,
    language: Option<&str>,
) -> anyhow::Result<Result<OpenFile<'t>, Passed>> {
    let (path, registry) = (&target.absolute, &target.config.registry);
    let chosen = language.or_else(|| target.config.language_of(path));
    let detection =
        chosen.map_or_else(|| registry.detect(path), |id| Detection::Candidates(vec![id]));
    let candidates = match detection {
        Detection::Candidates(ids) => ids,
        Detection::Shared(ids) => {
            return Ok(Err(Passed::Shared(ids.into_iter().map(str::to_owned).collect())));
        }
        Detection::Script => {
            let head = decode(target.head(), None);
            head.and_then(|head| registry.by_shebang(&head.text)).into_iter().collect()
        }
        Detection::Unknown => Vec::new(),
    };
    let Some(first) = candidates.first() else { return Ok(Err(Passed::Unknown)) };
    if target.marks.is_vendored == Some(true) {
        return Ok(Err(Passed::Skipped(Skip::Vendored)));
    }
    let first = registry.require(first).map_err(anyhow::Error::msg)?;
    let decoded = match target.bytes() {
        Ok(bytes) => decode(bytes, first.encoding.as_deref()),
        // A video called `clip.ts`, or a generated table, is skipped before it is too large.
        Err(error) => {
            let head = decode(target.head(), None);
            let skip = head.map_or(Some(Skip::Binary), |head| skip(target, first, &head.text));
            return skip.map(|skip| Err(Passed::Skipped(skip))).ok_or(error);
        }
    };
    let Some(Decoded { text, encoding, has_byte_order_mark }) = decoded else {
        return Ok(Err(Passed::Skipped(Skip::Binary)));
    };
    let source = Source::new(text);
    let confirmed = if chosen.is_some() {
        Some(first)
    } else {
        registry.confirm(&candidates, path, source.text())?
    };
    let Some(language) = confirmed else { return Ok(Err(Passed::Unknown)) };
    if let Some(skip) = skip(target, language, source.text()) {
        return Ok(Err(Passed::Skipped(skip)));
    }
    let settings = target.config.settings(path);
    Ok(Ok(OpenFile {
        target,
        source,
        encoding,
        has_byte_order_mark,
        language,
        settings,
        neighbours: target.snapshot.neighbours(),
        surroundings: OnceCell::new(),
        adopted: OnceCell::new(),
    }))
}

fn skip(target: &Target, language: &Language, text: &str) -> Option<Skip> {
    match target.marks.is_generated {
        Some(is_generated) => is_generated.then_some(Skip::Generated),
        None => language.generated.skip(&target.absolute, text, &target.snapshot.neighbours()),
    }
}
