//! Reads a `lint.toml`, and those that it extends, into a [`Config`].

use std::path::{Path, PathBuf};

use semver::{Version, VersionReq};
use serde::Deserialize;
use toml::Spanned;

use super::file::File;
use super::layer::Layer;
use super::loaded::Config;
use super::options::Options;
use super::own_folders::read_all;
use super::path_globs::{PathGlob, PathGlobs};
use super::slips;
use crate::check::Settings;
use crate::notation::{Document, Mistake};
use crate::project::disk::read_document;
use crate::project::paths::Base;
use crate::rule_folders::Registry;
use crate::sync::Mutex;

/// One file of a chain of `extend`.
struct Link {
    document: Document,
    folder: PathBuf,
    file: File,
}

/// `path` is absolute. Without one, the result holds only the options.
pub fn load(path: Option<&Path>, options: &Options, base: &Base) -> Result<Config, Mistake> {
    let chain = path.map(|path| chain(path, base)).transpose()?.unwrap_or_default();
    let rule_folders = rule_folders(&chain, options, base)?;
    let own: Vec<_> = rule_folders.iter().map(|it| read_all(it)).collect::<Result<_, _>>()?;
    let registry = Registry::new(own.into_iter().flatten().collect())?;
    let mut digest = blake3::Hasher::new();
    digest.update(registry.digest().as_bytes());
    let Options { select, ignore, isolated, lists_excused, .. } = options;
    digest.update(format!("{:?}", (select, ignore, isolated, lists_excused)).as_bytes());
    let mut config = Config {
        registry,
        baseline: None,
        sources: rule_folders.iter().map(|folder| base.absolute(folder)).collect(),
        digest: digest.finalize(),
        warnings: Vec::new(),
        excludes: Vec::new(),
        languages: Vec::new(),
        base: Settings {
            ignores_other_linters: *isolated,
            lists_excused: *lists_excused,
            ..Settings::default()
        },
        overrides: Vec::new(),
        reaches: Vec::new(),
        switched_off: options.switched_off(),
        by_overrides: Mutex::default(),
    };
    let innermost = chain.last().map(|link| link.folder.clone());
    for link in chain {
        digest.update(blake3::hash(link.document.text.as_bytes()).as_bytes());
        config.sources.push(base.absolute(&link.document.path));
        let roots = [Some(link.folder.clone()), innermost.clone(), Some(base.folder().to_owned())];
        let roots: Vec<_> = roots.into_iter().flatten().collect();
        // Its globs start from these.
        digest.update(format!("{roots:?}").as_bytes());
        config.warnings.extend(slips::warnings(&link.document, &config.registry));
        add(&mut config, link, &roots)?;
    }
    if !options.select.is_empty() {
        config.base.choices.levels.select(&options.select);
    }
    config.digest = digest.finalize();
    Ok(config)
}

/// The file at `path` after all that it builds on.
fn chain(path: &Path, base: &Base) -> Result<Vec<Link>, Mistake> {
    let (mut chain, mut seen) = (Vec::new(), Vec::new());
    let mut next = Some(path.to_owned());
    while let Some(path) = next.take() {
        let document = read_document(base.shown(&path))?;
        check_version(&document)?;
        slips::check_levels(&document)?;
        let (file, folder): (File, _) = (document.parse()?, path.parent().unwrap_or(&path));
        seen.extend(path.canonicalize());
        if let Some(extend) = &file.extend {
            let target = base.absolute(&folder.join(extend.get_ref()));
            let blame = |cause: &dyn std::fmt::Display| {
                let message = format!("cannot extend `{}`: {cause}", extend.get_ref().display());
                document.mistake(extend.span(), message)
            };
            if seen.contains(&target.canonicalize().map_err(|error| blame(&error))?) {
                return Err(blame(&"the files extend each other in a cycle"));
            }
            next = Some(target);
        }
        chain.push(Link { document, folder: folder.to_owned(), file });
    }
    chain.reverse();
    Ok(chain)
}

/// Comes before the other keys, which a file for a later version may have more of.
fn check_version(document: &Document) -> Result<(), Mistake> {
    #[derive(Deserialize)]
    #[serde(rename_all = "kebab-case")]
    struct Head {
        required_version: Option<Spanned<VersionReq>>,
    }

    const OWN: &str = env!("CARGO_PKG_VERSION");
    let Some(required) = document.parse::<Head>()?.required_version else { return Ok(()) };
    if Version::parse(OWN).is_ok_and(|own| required.get_ref().matches(&own)) {
        return Ok(());
    }
    let message =
        format!("`required-version` is `{}`, but this is misnomer {OWN}", required.get_ref());
    Err(document.mistake(required.span(), message))
}

fn rule_folders(chain: &[Link], options: &Options, base: &Base) -> Result<Vec<PathBuf>, Mistake> {
    let mut found = Vec::new();
    for Link { document, folder, file } in chain {
        let Some(listed) = &file.rule_folders else { continue };
        for written in listed.get_ref().iter() {
            let path = base.absolute(&folder.join(written));
            if !path.is_dir() {
                let message = format!("there is no rule folder `{}`", written.display());
                return Err(document.mistake(listed.span(), message));
            }
            found.push(base.shown(&path).to_owned());
        }
    }
    Ok([found, options.rule_folders.clone()].concat())
}

fn add(config: &mut Config, link: Link, roots: &[PathBuf]) -> Result<(), Mistake> {
    let Link { document, folder, mut file } = link;
    let compile = |globs: &[PathGlob]| {
        PathGlobs::new(globs, roots)
            .map_err(|error| Mistake::in_file(&document.path, error.to_string()))
    };
    let mut ready = |mut layer: Layer| {
        layer.validate(&document, &config.registry)?;
        for convention in layer.conventions.iter_mut().filter(|it| it.get_ref().is_for_paths()) {
            let globs = reach(&convention.get_ref().paths);
            let globs = globs.map_err(|cause| document.mistake(convention.span(), cause))?;
            convention.get_mut().reach = Some(config.reaches.len());
            config.reaches.push(compile(&globs)?);
        }
        Ok::<_, Mistake>(layer)
    };
    let layer = ready(file.take_layer())?;
    layer.apply(&mut config.base);
    config.excludes.push(compile(&file.exclude)?);
    config.baseline = file.baseline.map(|path| folder.join(path)).or(config.baseline.take());

    let mut languages: Vec<_> = file.languages.into_iter().collect();
    languages.sort_by_key(|(_, id)| id.span().start);
    for (glob, id) in languages {
        config.registry.check_id(id.get_ref()).map_err(|it| document.mistake(id.span(), it))?;
        config.languages.push((compile(&[glob])?, id.into_inner()));
    }
    for mut entry in file.overrides {
        if entry.get_ref().paths.is_empty() {
            return Err(document.mistake(entry.span(), "this override needs `paths`"));
        }
        let layer = ready(entry.get_mut().take_layer())?;
        config.overrides.push((compile(&entry.get_ref().paths)?, layer));
    }
    Ok(())
}

/// Here `src/**` does not stand for `src` itself. Without globs it is everything.
fn reach(written: &[String]) -> Result<Vec<PathGlob>, String> {
    let inside = |it: &String| match it.strip_suffix("/**").or(it.strip_suffix("/*")) {
        Some(folder) => format!("{folder}/?*"),
        None => it.clone(),
    };
    let all = written.is_empty().then(|| "*".to_owned());
    written.iter().map(inside).chain(all).map(PathGlob::try_from).collect()
}
