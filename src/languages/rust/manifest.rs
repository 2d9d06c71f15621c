//! What Cargo knows about a file: lint levels, crate roots, and the package's own `cfg` names.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use toml::{Table, Value};

use super::levels::{Level, Severity};
use super::tokens::{Tokens, unquoted};
use crate::names::identifiers;
use crate::neighbours::Neighbours;
use crate::paths::normalized;

/// Each file in these folders is a crate, as is each `main.rs` one level below.
const TARGET_FOLDERS: [&str; 4] = ["src/bin", "tests", "examples", "benches"];

/// Lint levels, the weakest first, and the words that are valid in a `cfg`.
pub type Lints = (Vec<Level>, Vec<String>);

pub struct Package(Arc<Manifest>);

impl Package {
    pub fn around(file: &Path, neighbours: &Neighbours<'_>) -> Option<Self> {
        manifests(file.parent()?, neighbours).next().filter(|it| it.is_package).map(Self)
    }

    pub fn holds(&self, path: &Path) -> bool {
        path.starts_with(&self.0.folder)
    }

    /// The crate roots that are never a module too.
    pub fn roots(&self) -> &[PathBuf] {
        &self.0.roots
    }

    pub fn may_be_root(&self, file: &Path) -> bool {
        let Ok(within) = file.strip_prefix(&self.0.folder) else { return false };
        let mut folders =
            within.ancestors().skip(1).take(1 + usize::from(file.ends_with("main.rs")));
        file == self.0.build_script
            || self.roots().iter().any(|root| root == file)
            || folders.any(|folder| TARGET_FOLDERS.iter().any(|it| folder == Path::new(it)))
    }

    pub fn lints(&self, neighbours: &Neighbours<'_>) -> Lints {
        let (levels, mut cfgs) = match &self.0.inherits_from {
            Some(folder) => {
                manifests(folder, neighbours).find_map(|it| it.shared.clone()).unwrap_or_default()
            }
            None => self.0.own.clone(),
        };
        let script = neighbours.parsed(&self.0.build_script, BuildScript::new);
        cfgs.extend(script.iter().flat_map(|it| it.cfgs.iter().cloned()));
        (levels, cfgs)
    }
}

/// Those in `folder` and above it, the nearest first.
fn manifests(folder: &Path, neighbours: &Neighbours<'_>) -> impl Iterator<Item = Arc<Manifest>> {
    let paths = folder.ancestors().map(|folder| folder.join("Cargo.toml"));
    paths.filter_map(|path| neighbours.parsed(&path, |text| Manifest::new(&path, text)))
}

struct Manifest {
    folder: PathBuf,
    is_package: bool,
    roots: Vec<PathBuf>,
    build_script: PathBuf,
    own: Lints,
    /// Where the search for its workspace starts, if it takes its lints from there.
    inherits_from: Option<PathBuf>,
    /// What it offers to its members, if it is the root of a workspace.
    shared: Option<Lints>,
}

impl Manifest {
    /// One that does not parse says nothing; Cargo will complain of it.
    fn new(path: &Path, text: &str) -> Self {
        let table: Table = text.parse().unwrap_or_default();
        let folder = path.with_file_name("");
        let resolve = |relative: &str| normalized(&folder.join(relative));
        let setting = |section: &str, key: &str| table.get(section)?.get(key);
        let package_path = |key: &str, default: &str| {
            resolve(setting("package", key).and_then(Value::as_str).unwrap_or(default))
        };
        let lists = ["bin", "test", "example", "bench"].map(|kind| table.get(kind)?.as_array());
        let targets = table.get("lib").into_iter().chain(lists.into_iter().flatten().flatten());
        let roots = targets.filter_map(|target| target.get("path")?.as_str());
        let inherits = setting("lints", "workspace").and_then(Value::as_bool) == Some(true);
        Self {
            is_package: table.contains_key("package"),
            roots: roots.chain(["src/lib.rs", "src/main.rs"]).map(resolve).collect(),
            build_script: package_path("build", "build.rs"),
            own: lints(table.get("lints")),
            inherits_from: inherits.then(|| package_path("workspace", "")),
            shared: table.get("workspace").map(|workspace| lints(workspace.get("lints"))),
            folder,
        }
    }
}

fn lints(section: Option<&Value>) -> Lints {
    let (mut levels, mut cfgs) = (Vec::new(), Vec::new());
    for (tool, prefix) in [("rust", ""), ("clippy", "clippy::")] {
        for (name, entry) in section.and_then(|it| it.get(tool)?.as_table()).into_iter().flatten() {
            let lint = format!("{prefix}{}", name.replace('-', "_"));
            let severity = entry.get("level").unwrap_or(entry).as_str().and_then(Severity::named);
            let priority = entry.get("priority").and_then(Value::as_integer).unwrap_or(0);
            levels.extend(severity.map(|severity| (priority, Level { lint, severity })));
            let checked = entry.get("check-cfg").and_then(Value::as_array).into_iter().flatten();
            cfgs.extend(checked.filter_map(Value::as_str).flat_map(words));
        }
    }
    // Cargo's order, in which the naming lints come after their group.
    levels.sort_by_cached_key(|(priority, level)| (*priority, Reverse(level.lint.clone())));
    (levels.into_iter().map(|(_, level)| level).collect(), cfgs)
}

struct BuildScript {
    /// The words of its `rustc-cfg` and `rustc-check-cfg` instructions.
    cfgs: Vec<String>,
}

impl BuildScript {
    fn new(text: &str) -> Self {
        let instructions =
            Tokens(text).filter_map(unquoted).filter_map(|it| it.split_once("-cfg="));
        Self { cfgs: instructions.flat_map(|(_, rest)| words(rest)).collect() }
    }
}

fn words(text: &str) -> impl Iterator<Item = String> {
    identifiers(text).map(str::to_owned)
}
