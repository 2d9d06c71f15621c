//! What a repository's configuration says about its files. It is read without running `git`.

use std::path::{Path, PathBuf};
use std::{env, fs};

use gix_config::file::includes::{self, conditional};
use gix_config::file::{Metadata, init};
use gix_config::path::interpolate::Context;
use gix_config::{File, Source};

use crate::paths::follow;

pub struct Settings {
    pub ignores_case: bool,
    /// The weakest first.
    pub ignore_files: Vec<PathBuf>,
    pub global_attributes: Option<PathBuf>,
    pub own_attributes: PathBuf,
    pub submodules: Vec<PathBuf>,
}

impl Settings {
    /// What cannot be read counts as not set.
    pub fn of(top: &Path) -> Self {
        let (folder, home) = (git_folder(top), dirs::home_dir());
        let context = Context { home_dir: home.as_deref(), ..Context::default() };
        let config = configuration(&folder, context).unwrap_or_default();
        let named = |key: &str, usual: &str| {
            let own = config.path(key).and_then(|it| it.interpolate(context).ok());
            let shared =
                env::var_os("XDG_CONFIG_HOME").filter(|it| !it.is_empty()).map(PathBuf::from);
            let shared = shared.or_else(|| Some(home.as_ref()?.join(".config")));
            own.map(|it| top.join(it)).or_else(|| Some(shared?.join("git").join(usual)))
        };
        let ignore_files = named("core.excludesFile", "ignore").into_iter();
        Self {
            ignores_case: config.boolean("core.ignoreCase").ok().flatten().unwrap_or(false),
            ignore_files: ignore_files.chain([folder.join("info/exclude")]).collect(),
            global_attributes: named("core.attributesFile", "attributes"),
            own_attributes: folder.join("info/attributes"),
            submodules: submodules(top).unwrap_or_default(),
        }
    }
}

/// `File::from_git_dir` would start `git` to learn where it is installed, and on Windows to find
/// the system's file too.
fn configuration(folder: &Path, context: Context<'_>) -> Option<File> {
    let system = cfg!(unix).then_some(Source::System);
    let sources = [Source::Git, Source::User, Source::Local, Source::Worktree];
    let files = system.into_iter().chain(sources).filter_map(|source| {
        let path = folder.join(source.storage_location(&mut |name| env::var_os(name))?);
        path.is_file().then(|| Metadata::from(source).at(path))
    });
    let conditions = conditional::Context { git_dir: Some(folder), branch_name: None };
    let includes = includes::Options::follow(context, conditions);
    let options = init::Options { includes, ..init::Options::default() };
    let mut whole = File::from_paths_metadata(files, options).ok()?.unwrap_or_default();
    whole.append(File::from_environment_overrides().ok()?).ok()?;
    Some(whole)
}

/// In a submodule or a further work tree, `.git` is a file that points to it.
fn git_folder(top: &Path) -> PathBuf {
    let pointed = |from: &Path, name: &str| {
        let text = fs::read_to_string(Some(from.join(name)).filter(|it| it.is_file())?).ok()?;
        Some(follow(from.to_owned(), Path::new(text.trim_start_matches("gitdir:").trim())))
    };
    let own = pointed(top, ".git").unwrap_or_else(|| top.join(".git"));
    pointed(&own, "commondir").unwrap_or(own)
}

fn submodules(top: &Path) -> Option<Vec<PathBuf>> {
    let text = fs::read_to_string(Some(top.join(".gitmodules")).filter(|it| it.is_file())?).ok()?;
    let modules: File = text.parse().ok()?;
    let paths = modules.sections_by_name("submodule")?.filter_map(|it| it.value("path"));
    Some(paths.map(|it| follow(top.to_owned(), Path::new(&it.to_string()))).collect())
}
