//! From the findings, through each server, to the files.

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context as _, anyhow, ensure};
use indicatif::ProgressBar;

use super::arguments::Arguments;
use super::ledger::Ledger;
use super::wishes::{self, Family};
use crate::cli::files::write_troubles;
use crate::cli::outcome::{Status, written};
use crate::paths::portable;
use crate::project::run::{Content, Scope, Target, open};
use crate::project::{Obstacle, Project, Rewrite, git, save_all};
use crate::rename::{Launch, Workspace, plan};
use crate::report::terminal::{self, Colors};
use crate::report::text::counted;
use crate::report::{diff, progress};

type Rewrites = Vec<(PathBuf, Rewrite)>;

struct Renamer<'r> {
    arguments: &'r Arguments,
    project: &'r Arc<Project>,
    colors: Colors,
}

pub fn run(arguments: &Arguments, colors: Colors) -> anyhow::Result<Status> {
    let project = &Project::new(&arguments.options)?;
    let registry = &project.configs.within(project.base.folder())?.registry;
    let mut ids = arguments.server.iter().filter_map(|it| it.language.as_deref());
    ids.try_for_each(|id| registry.check_id(id)).map_err(anyhow::Error::msg)?;
    let paths = if arguments.paths.is_empty() { vec![".".into()] } else { arguments.paths.clone() };
    if !arguments.diff && !arguments.allow_dirty {
        let advice = "commit first, so that git can undo the renames, or pass `--allow-dirty`";
        for path in &paths {
            let is_clean = git::is_clean(&project.base.absolute(path));
            ensure!(
                is_clean.map_err(|cause| anyhow!("{cause:#}; {advice}"))?,
                "the work tree has changes; {advice}"
            );
        }
    }

    let mut ledger = Ledger::default();
    let (families, read) =
        wishes::gather(project, Scope { paths, ..Scope::default() }, &mut ledger)?;
    written(write_troubles(&read, false, &mut colors.stderr()))?;
    let (renamer, mut files, mut failures) =
        (Renamer { arguments, project, colors }, 0, Vec::new());
    for (ids, family) in &families {
        match renamer.rename(ids, family, &mut ledger) {
            Ok(count) => files += count,
            Err(error) => {
                failures.push(format!("nothing in {} was renamed: {error:#}", ids.join(" or ")))
            }
        }
    }
    let is_left = if arguments.diff { files > 0 } else { ledger.has_refusals() };
    let mut out = colors.stderr();
    written(ledger.write(files, arguments.diff, &mut out))?;
    written(
        failures.iter().try_for_each(|it| terminal::error(&mut out, it)).and_then(|()| out.flush()),
    )?;
    Ok(if !failures.is_empty() || !read.failures.is_empty() {
        Status::Incomplete
    } else if is_left {
        Status::Findings
    } else {
        Status::Clean
    })
}

impl Renamer<'_> {
    /// Gives the number of files that change.
    fn rename(
        &self,
        ids: &[String],
        family: &Family,
        ledger: &mut Ledger,
    ) -> anyhow::Result<usize> {
        let (Family { server, wishes }, arguments) = (family, self.arguments);
        let Some(launch) = Launch::new(ids, server, &arguments.server)? else {
            let reason = format!("no server is known; name one with `--server {}=COMMAND`", ids[0]);
            wishes.iter().for_each(|wish| ledger.enter(wish, Err(reason.clone())));
            return Ok(0);
        };
        let mut out = self.colors.stderr();
        let news = format!("asking `{}` about {}", launch.name, counted(wishes.len(), "name"));
        written(terminal::note(&mut out, &news).and_then(|()| out.flush()))?;
        let named = wishes.iter().map(|it| it.absolute.as_path()).collect();
        let mut workspace = Workspace::load(self.project, ids, &named)?;
        let bar = progress("names").unwrap_or_else(ProgressBar::hidden);
        bar.set_length(wishes.len() as u64);
        let plan =
            plan(wishes, &mut workspace, &launch, Duration::from_secs(arguments.timeout), &bar);
        bar.finish_and_clear();
        let plan = plan?;

        let rewrite = |(index, text): (usize, String)| self.rewrite(&workspace, index, &text);
        let rewrites: Rewrites =
            plan.texts(&workspace).into_iter().map(rewrite).collect::<Result<_, _>>()?;
        if arguments.diff {
            written(self.write_diffs(&rewrites))?;
        } else {
            save_all(&rewrites).map_err(|(path, cause)| {
                anyhow!("{}: {cause}", portable(self.project.base.shown(&path)))
            })?;
        }
        plan.verdicts
            .into_iter()
            .for_each(|(index, verdict)| ledger.enter(&wishes[index], verdict));
        Ok(rewrites.len())
    }

    fn rewrite(
        &self,
        workspace: &Workspace,
        index: usize,
        text: &str,
    ) -> anyhow::Result<(PathBuf, Rewrite)> {
        let document = &workspace.documents[index];
        let target = Target::new(&document.path, Content::OnDisk, self.project)?;
        let file = open(&target, Some(&document.language))?
            .ok()
            .filter(|it| it.source.original() == document.text);
        let rewrite = file.ok_or(Obstacle::Changed).and_then(|file| Rewrite::new(&file, text));
        Ok((
            target.absolute.clone(),
            rewrite.with_context(|| portable(&document.path).into_owned())?,
        ))
    }

    fn write_diffs(&self, rewrites: &Rewrites) -> io::Result<()> {
        let (mut out, is_terminal) = (self.colors.stdout(), io::stdout().is_terminal());
        for (path, Rewrite { before, after }) in rewrites {
            diff::write(
                &diff::unified(&self.project.base.patched(path), before, after),
                is_terminal,
                &mut out,
            )?;
        }
        out.flush()
    }
}
