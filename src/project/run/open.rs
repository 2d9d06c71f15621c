//! From a target to a text with its language and settings.

use std::cell::OnceCell;
use std::sync::Arc;

use encoding_rs::Encoding;

use super::target::Target;
use crate::check::excuse::Adopted;
use crate::check::naming::PATH_LANGUAGE;
use crate::check::{Checked, Criteria, Settings, check};
use crate::limits::{FILE_BYTES, Refusal};
use crate::neighbours::Neighbours;
use crate::rule_folders::{Detection, Language, Skip};
use crate::source::{Decoded, Source, Uncut, decode};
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
    /// It is a notebook in another language.
    Foreign,
}

impl<'t> OpenFile<'t> {
    fn new(target: &'t Target, language: &'t Language, source: Source) -> Self {
        Self {
            target,
            source,
            encoding: encoding_rs::UTF_8,
            has_byte_order_mark: false,
            language,
            settings: target.config.settings(&target.absolute, target.is_folder),
            neighbours: target.snapshot.neighbours(),
            surroundings: OnceCell::new(),
            adopted: OnceCell::new(),
        }
    }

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
    let confirm = |text: &str| match chosen {
        Some(_) => Ok(Some(first)),
        None => registry.confirm(&candidates, path, text),
    };
    let (language, source) = if registry.container(first, path).is_some() {
        let Some(language) = confirm(&text)? else { return Ok(Err(Passed::Unknown)) };
        match cut(target, language, text)? {
            Ok(source) => (language, source),
            Err(passed) => return Ok(Err(passed)),
        }
    } else {
        let source = Source::new(text);
        let Some(language) = confirm(source.text())? else { return Ok(Err(Passed::Unknown)) };
        (language, source)
    };
    if let Some(skip) = skip(target, language, source.text()) {
        return Ok(Err(Passed::Skipped(skip)));
    }
    Ok(Ok(OpenFile { encoding, has_byte_order_mark, ..OpenFile::new(target, language, source) }))
}

/// For a folder, or a file that is not read, if there is something to say of its name.
pub(super) fn open_name(target: &Target) -> anyhow::Result<Option<OpenFile<'_>>> {
    let is_own =
        [target.marks.is_vendored, target.marks.is_generated].iter().all(|it| *it != Some(true));
    if !is_own
        || (target.twin.is_none() && !target.config.judges(&target.absolute, target.is_folder))
    {
        return Ok(None);
    }
    let language = target.config.registry.require(PATH_LANGUAGE).map_err(anyhow::Error::msg)?;
    let file = OpenFile::new(target, language, Source::new(String::new()));
    let surroundings = Surroundings { is_folder: target.is_folder, ..Surroundings::default() };
    Ok(Some(OpenFile { surroundings: surroundings.into(), ..file }))
}

fn cut(
    target: &Target,
    language: &Language,
    host: String,
) -> anyhow::Result<Result<Source, Passed>> {
    const HEAD: usize = 1024;
    let Some(container) = target.config.registry.container(language, &target.absolute) else {
        return Ok(Ok(Source::new(host)));
    };
    if skip(target, language, &host[..host.floor_char_boundary(HEAD)]) == Some(Skip::Generated) {
        return Ok(Err(Passed::Skipped(Skip::Generated)));
    }
    match Source::embedded(host, container) {
        Ok(source) if source.text().len() as u64 > FILE_BYTES => Err(Refusal::TooMany.into()),
        Ok(source) => Ok(Ok(source)),
        Err(Uncut::Foreign) => Ok(Err(Passed::Foreign)),
        Err(broken) => Err(broken.into()),
    }
}

fn skip(target: &Target, language: &Language, text: &str) -> Option<Skip> {
    match target.marks.is_generated {
        Some(is_generated) => is_generated.then_some(Skip::Generated),
        None => language.generated.skip(&target.absolute, text, &target.snapshot.neighbours()),
    }
}
