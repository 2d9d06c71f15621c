//! The steps of `init`. Each runs the project under the settings that the earlier ones have given.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::Path;

use anyhow::Context as _;

use super::carry::{self, Governed};
use super::census::{self, Census};
use super::draft::Draft;
use super::{habits, learn, pin, table};
use crate::check::{Checked, Level};
use crate::notation::Mistake;
use crate::project::Project;
use crate::project::config::{Options, settings_in};
use crate::project::run::{OpenFile, Scope, Survey, survey};

pub struct Proposal {
    /// The content of the `lint.toml`.
    pub text: String,
    /// The styles in use.
    pub table: String,
    /// Settings of other linters that it has no words for.
    pub untranslated: Vec<String>,
    pub findings_before: usize,
    pub findings_after: usize,
    /// The files that could not be read.
    pub failures: Vec<Mistake>,
}

/// `baseline` is the name of the baseline that the settings are to use.
pub fn propose(folder: &Path, baseline: Option<&str>) -> anyhow::Result<Proposal> {
    let before = survey_with(folder, &Draft::default(), |file, path| {
        Ok((file.check()?, Governed::new(file, path)))
    })?;
    let carried = carry::over(&Vec::from_iter(before.files.iter().map(|file| &file.done.1)));
    let census = Census::of(survey_with(folder, &carried, census::take)?);
    // What a team has configured comes last, so that it wins over what is learnt.
    let mut draft = learn::conventions(&census).followed_by(carried);
    let allowed = errors(before.files.iter().map(|it| (&*it.language, &it.done.0)));
    let checked = survey_with(folder, &draft, |file, _| Ok(file.check()?))?;
    for (language, count) in errors(checked.files.iter().map(|it| (&*it.language, &it.done))) {
        if count > allowed.get(language).copied().unwrap_or(0) {
            draft.soften(language);
        }
    }
    let draft = pin::styles(&census).followed_by(draft);
    let left = Census::of(survey_with(folder, &draft, census::take)?);
    let mut draft = draft.followed_by(habits::permits(&left));
    let after = survey_with(folder, &draft, |file, _| Ok(file.check()?.findings.len()))?;
    draft.baseline = baseline.map(str::to_owned);
    Ok(Proposal {
        text: draft.to_string(),
        table: table::render(&census),
        untranslated: draft.untranslated,
        findings_before: before.files.iter().map(|file| file.done.0.findings.len()).sum(),
        findings_after: after.files.iter().map(|file| file.done).sum(),
        failures: after.failures,
    })
}

/// By language.
fn errors<'f>(files: impl Iterator<Item = (&'f str, &'f Checked)>) -> BTreeMap<&'f str, usize> {
    let mut counts = BTreeMap::new();
    for (language, checked) in files {
        *counts.entry(language).or_default() +=
            checked.findings.iter().filter(|it| it.level == Level::Error).count();
    }
    counts
}

/// Works on the files that `draft` would govern as the `lint.toml` of `folder`, which proves that
/// it loads. `work` also gets each file's path within the folder.
fn survey_with<Done: Send>(
    folder: &Path,
    draft: &Draft,
    work: impl Fn(&OpenFile<'_>, &Path) -> anyhow::Result<Done> + Sync,
) -> anyhow::Result<Survey<Done>> {
    let failure = || format!("cannot write in `{}`", folder.display());
    let mut saved =
        tempfile::Builder::new().prefix(".misnomer-").tempfile_in(folder).with_context(failure)?;
    saved.write_all(draft.to_string().as_bytes()).with_context(failure)?;
    let options = Options { config: Some(saved.path().to_owned()), ..Options::default() };
    let project = Project::new(&options)?;
    drop(saved);
    let root = project.base.absolute(folder);
    let top = root.clone();
    let is_governed = move |path: &Path| {
        let mut between = path.ancestors().skip(1).take_while(|&above| above != top);
        !between.any(|above| settings_in(above).is_some())
    };
    let paths = vec![folder.to_owned()];
    let scope = Scope { paths, filter: Some(Box::new(is_governed)), ..Scope::default() };
    survey(&project, scope, |file| {
        let path = &file.target.absolute;
        work(file, path.strip_prefix(&root).unwrap_or(path))
    })
}
