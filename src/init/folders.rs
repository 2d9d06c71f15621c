//! The files of one language as a tree, and globs for a part of it.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use wildmatch::WildMatch;

use crate::paths::portable;

/// The names of folders and files that hold tests.
const TEST_GLOBS: [&str; 20] = [
    "test",
    "tests",
    "Test",
    "Tests",
    "spec",
    "specs",
    "__tests__",
    "androidTest",
    "*.Tests",
    "*.UnitTests",
    "test_*.*",
    "tests.*",
    "*_test.*",
    "*_tests.*",
    "*_spec.*",
    "*.test.*",
    "*.spec.*",
    "*Test.*",
    "*Tests.*",
    "*Spec.*",
];

/// A folder or a file, with something of each file in it.
pub struct Place<'p, Item> {
    /// Within the project, and empty for all of it.
    pub path: PathBuf,
    pub files: Vec<(&'p Path, Item)>,
}

impl<'p, Item: Copy> Place<'p, Item> {
    pub fn whole(files: impl IntoIterator<Item = (&'p Path, Item)>) -> Self {
        Self { path: PathBuf::new(), files: files.into_iter().collect() }
    }

    pub fn items(&self) -> impl Iterator<Item = Item> + Clone {
        self.files.iter().map(|&(_, item)| item)
    }

    pub fn is_whole(&self) -> bool {
        self.path == Path::new("")
    }

    pub fn is_single_file(&self) -> bool {
        self.files.first().is_some_and(|&(path, _)| path == self.path)
    }

    /// The folders and files right in it.
    pub fn children(&self) -> Vec<Self> {
        let mut children = BTreeMap::<_, Vec<_>>::new();
        for &(path, item) in &self.files {
            let name = path.iter().nth(self.path.iter().count());
            name.into_iter()
                .for_each(|it| children.entry(self.path.join(it)).or_default().push((path, item)));
        }
        children.into_iter().map(|(path, files)| Self { path, files }).collect()
    }

    pub fn folders(&self) -> impl Iterator<Item = Self> + use<'p, Item> {
        self.children().into_iter().filter(|it| !it.is_single_file())
    }

    /// As `paths` takes them. The whole project needs none.
    pub fn globs(&self) -> Vec<String> {
        let escaped = globset::escape(&portable(&self.path)).replace('\\', "[\\]");
        Vec::from_iter((!self.is_whole()).then(|| format!("/{escaped}")))
    }
}

impl Place<'_, bool> {
    /// Few globs that match just the files that are marked.
    pub fn cover(&self) -> Vec<String> {
        let marked = || self.files.iter().filter(|it| it.1).filter_map(|it| test_glob(it.0));
        let is_exact = |glob: &&str| self.files.iter().all(|it| it.1 || !matches(glob, it.0));
        let mut by_name: Vec<_> = marked().filter(|it| it.contains('*')).collect();
        by_name.sort_unstable();
        by_name.dedup();
        by_name.retain(is_exact);
        if self.items().all(|is_marked| is_marked) {
            return self.globs();
        }
        let rest = self.files.iter().filter(|it| !by_name.iter().any(|glob| matches(glob, it.0)));
        let rest = Self { path: self.path.clone(), files: rest.copied().collect() };
        by_name
            .iter()
            .map(|&it| it.to_owned())
            .chain(rest.children().iter().flat_map(Self::by_place))
            .collect()
    }

    fn by_place(&self) -> Vec<String> {
        match self.items().all(|is_marked| is_marked) {
            true => self.globs(),
            false => self.children().iter().flat_map(Self::by_place).collect(),
        }
    }
}

pub fn test_glob(path: &Path) -> Option<&'static str> {
    path.iter().find_map(|part| TEST_GLOBS.into_iter().find(|glob| matches(glob, Path::new(part))))
}

fn matches(glob: &str, path: &Path) -> bool {
    path.iter().any(|part| WildMatch::new(glob).matches(&part.to_string_lossy()))
}
