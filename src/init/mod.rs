//! Works out a `lint.toml` that fits a project, from its code and from other linters' settings.

mod carry;
mod census;
mod draft;
mod learn;
mod style;
mod table;

use std::io::Write;
use std::path::Path;

use anyhow::Context as _;

use self::census::Census;
use self::draft::Draft;
use crate::notation::Mistake;
use crate::project::Project;
use crate::project::config::{FILE_NAME, Options};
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

pub fn propose(folder: &Path) -> anyhow::Result<Proposal> {
    let before = count_findings(folder, &Draft::default())?;
    let carried = carry::over(folder);
    let census = Census::of(survey_with(folder, &carried, census::take)?);
    // What a team has configured comes last, so that it wins over what is learnt.
    let draft = learn::conventions(&census).followed_by(carried);
    let after = count_findings(folder, &draft)?;
    let total = |survey: &Survey<usize>| survey.files.iter().map(|file| file.done).sum();
    Ok(Proposal {
        text: draft.to_string(),
        table: table::render(&census),
        untranslated: draft.untranslated,
        findings_before: total(&before),
        findings_after: total(&after),
        failures: after.failures,
    })
}

fn count_findings(folder: &Path, draft: &Draft) -> anyhow::Result<Survey<usize>> {
    survey_with(folder, draft, |file, _| Ok(file.check()?.findings.len()))
}

/// Works on the files that `draft` would govern as the `lint.toml` of `folder`, which proves that
/// it loads. `work` also gets each file's path within the folder.
fn survey_with<Done: Send>(
    folder: &Path,
    draft: &Draft,
    work: impl Fn(&OpenFile<'_>, &Path) -> anyhow::Result<Done> + Sync,
) -> anyhow::Result<Survey<Done>> {
    let failure = || format!("cannot write in `{}`", folder.display());
    let mut saved = tempfile::NamedTempFile::new_in(folder).with_context(failure)?;
    write!(saved, "{draft}").with_context(failure)?;
    let options = Options { config: Some(saved.path().to_owned()), ..Options::default() };
    let project = Project::new(&options)?;
    drop(saved);

    let root = project.base.absolute(folder);
    let top = root.clone();
    let is_governed = move |path: &Path| {
        let mut between = path.ancestors().skip(1).take_while(|&above| above != top);
        !between.any(|above| above.join(FILE_NAME).is_file())
    };
    let paths = vec![folder.to_owned()];
    let scope = Scope { paths, filter: Some(Box::new(is_governed)), ..Scope::default() };
    survey(&project, scope, |file| {
        let path = &file.target.absolute;
        work(file, path.strip_prefix(&root).unwrap_or(path))
    })
}
