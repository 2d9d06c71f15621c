//! Finds the configuration that holds for a file: the nearest one that a build names, or that lies
//! in a usual place.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::modules::{self, Module};
use crate::linters::common::{first_file, gradle, located};
use crate::linters::formats::xml;
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;

/// The first is the default of Gradle's plugin.
const PLACES: &[&str] = &[
    "config/checkstyle/checkstyle.xml",
    "config/checkstyle.xml",
    "checkstyle.xml",
    ".checkstyle.xml",
    "checkstyle/checkstyle.xml",
    "src/checkstyle/checkstyle.xml",
    "gradle/checkstyle/checkstyle.xml",
];

pub struct Configuration {
    pub modules: Arc<Vec<Module>>,
    /// The file that holds or names them.
    pub path: PathBuf,
    /// The folder of the build.
    pub folder: PathBuf,
    /// The files of suppressions that the build adds.
    pub suppressions: Vec<PathBuf>,
}

/// What a `pom.xml` tells the plugin.
#[derive(Default)]
struct Pom {
    location: Option<String>,
    suppressions: Option<String>,
    rules: Option<Arc<Vec<Module>>>,
}

pub fn find(inquiry: &Inquiry<'_>, terms: &mut Terms) -> Option<Configuration> {
    let mut suppressions = Vec::new();
    inquiry.folders().find_map(|folder| {
        let path = folder.join("pom.xml");
        let pom = inquiry.parsed(&path, terms, parse_pom).unwrap_or_default();
        suppressions.extend(pom.suppressions.iter().filter_map(|it| located(inquiry, folder, it)));
        let inline = pom.rules.clone().map(|modules| (path.clone(), modules));
        let (path, modules) = inline
            .or_else(|| named(inquiry, &path, pom.location.as_ref()?, terms))
            .or_else(|| named_by_gradle(inquiry, folder, terms))
            .or_else(|| load(inquiry, first_file(inquiry, folder, PLACES)?, terms))?;
        let suppressions = std::mem::take(&mut suppressions);
        Some(Configuration { modules, path, folder: folder.to_owned(), suppressions })
    })
}

type Loaded = (PathBuf, Arc<Vec<Module>>);

fn load(inquiry: &Inquiry<'_>, path: PathBuf, terms: &mut Terms) -> Option<Loaded> {
    inquiry.parsed(&path, terms, modules::parse).map(|modules| (path, modules))
}

/// A file of the project, or else one that comes with Checkstyle.
fn named(inquiry: &Inquiry<'_>, build: &Path, written: &str, terms: &mut Terms) -> Option<Loaded> {
    if let Some(path) = located(inquiry, build.parent()?, written) {
        return load(inquiry, path, terms);
    }
    let standard = inquiry
        .data
        .get("standards")
        .and_then(|it| modules::parse(it.get(written.trim_start_matches('/'))?.as_str()?).ok());
    if standard.is_none() {
        terms.pass_over(format!("{}: `{written}` is not in the project", inquiry.shown(build)));
    }
    Some((build.to_owned(), Arc::new(standard?)))
}

fn named_by_gradle(inquiry: &Inquiry<'_>, folder: &Path, terms: &mut Terms) -> Option<Loaded> {
    let script = gradle::script(inquiry, folder).filter(|it| it.mentions("heckstyle"))?;
    let files =
        ["configFile", "text.fromFile"].into_iter().flat_map(|it| script.strings_beside(it));
    let files = files.filter(|it| it.ends_with(".xml")).map(str::to_owned);
    let in_folders = script.strings_beside("configDir").map(|it| format!("{it}/checkstyle.xml"));
    files.chain(in_folders).find_map(|it| named(inquiry, &script.path, &it, terms))
}

fn parse_pom(text: &str) -> Result<Pom, String> {
    if !text.contains("checkstyle") {
        return Ok(Pom::default());
    }
    let project = xml(text)?;
    let property = |name: &str| {
        let mut all = project.all("properties").flat_map(|it| &it.children);
        all.find(|it| it.name == name).map(|it| it.text.clone())
    };
    let mut plugins = project.below("plugin");
    plugins.retain(|it| it.all("artifactId").any(|it| it.text == "maven-checkstyle-plugin"));
    // The plugin's own settings come before those of its executions.
    let own = plugins.iter().flat_map(|it| it.all("configuration"));
    let configurations: Vec<_> =
        own.chain(plugins.iter().flat_map(|it| it.below("configuration"))).collect();
    let element = |name: &'static str| configurations.iter().find_map(|it| it.all(name).next());
    let setting = |name, fallback| {
        let written = element(name).map(|it| it.text.clone()).or_else(|| property(fallback))?;
        let variable = written.strip_prefix("${").and_then(|it| it.strip_suffix('}'));
        Some(variable.and_then(property).unwrap_or(written))
    };
    let rules = element("checkstyleRules").and_then(|it| it.all("module").next());
    Ok(Pom {
        location: setting("configLocation", "checkstyle.config.location"),
        suppressions: setting("suppressionsLocation", "checkstyle.suppressions.location"),
        rules: rules.map(|it| Arc::new(modules::flattened(it, None))),
    })
}
