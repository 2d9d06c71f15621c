//! The suppressions and file filters that hold for a file.

use std::path::{Path, PathBuf};

use super::discovery::Configuration;
use super::modules::Module;
use crate::linters::common::{is_found, located, rooted};
use crate::linters::formats::xml;
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;

const PACKAGE: &str = "com.puppycrawl.tools.checkstyle.checks.naming";
/// With one of these, a suppression holds for only a part of a file.
const LIMITS: [&str; 3] = ["lines", "columns", "query"];
/// What the naming checks say, without the name.
const MESSAGE: &str = "Name '' must match pattern ''.";

#[derive(Clone)]
pub struct Suppression {
    /// Where it is written, as it is shown.
    pub file: String,
    files: Option<String>,
    checks: Option<String>,
    id: Option<String>,
    message: Option<String>,
    pub limit: Option<&'static str>,
}

impl Suppression {
    fn new<'v>(file: &str, get: impl Fn(&str) -> Option<&'v str>) -> Self {
        let [files, checks, id, message] =
            ["files", "checks", "id", "message"].map(|it| get(it).map(str::to_owned));
        let limit = LIMITS.into_iter().find(|it| get(it).is_some());
        Self { file: file.to_owned(), files, checks, id, message, limit }
    }

    pub fn silences(&self, inquiry: &Inquiry<'_>, module: &Module, terms: &mut Terms) -> bool {
        let class = format!("{PACKAGE}.{}Check", module.name);
        self.id.as_deref().is_none_or(|id| module.get("id") == Some(id))
            && self
                .checks
                .as_ref()
                .is_none_or(|it| is_found(inquiry, it, &class, &self.file, terms))
    }

    /// A pattern for the names that its `message` is about, unless that is about all.
    pub fn names(&self, inquiry: &Inquiry<'_>, terms: &mut Terms) -> Option<String> {
        let message = self
            .message
            .as_deref()
            .filter(|it| !is_found(inquiry, it, MESSAGE, &self.file, terms))?;
        Some(
            message
                .split('\'')
                .nth(1)
                .map_or_else(|| message.to_owned(), |it| format!("^(?:{it})$")),
        )
    }

    pub fn is_total(&self) -> bool {
        let is_any = |checks: &str| matches!(checks, "." | ".*" | ".+" | "[a-zA-Z0-9]*");
        self.id.is_none()
            && self.message.is_none()
            && self.limit.is_none()
            && self.checks.as_deref().is_none_or(is_any)
    }
}

pub fn suppressions(
    inquiry: &Inquiry<'_>,
    configuration: &Configuration,
    terms: &mut Terms,
) -> Vec<Suppression> {
    let file = inquiry.shown(&configuration.path);
    let path = rooted(inquiry, &configuration.folder);
    let is_for_file = |it: &Suppression, terms: &mut Terms| {
        it.files.as_ref().is_none_or(|files| is_found(inquiry, files, &path, &it.file, terms))
    };
    let (mut found, mut lists) = (Vec::new(), configuration.suppressions.clone());
    for module in configuration.modules.iter() {
        match module.name.as_str() {
            "SuppressionFilter" | "SuppressionXpathFilter" => {
                lists.extend(list_of(inquiry, &configuration.path, module));
            }
            "SuppressionSingleFilter" | "SuppressionXpathSingleFilter" => {
                found.push(Suppression::new(&file, |key| module.get(key)));
            }
            "BeforeExecutionExclusionFileFilter" => {
                found.extend(
                    module.get("fileNamePattern").map(|files| {
                        Suppression::new(&file, |key| (key == "files").then_some(files))
                    }),
                );
            }
            _ => {}
        }
    }
    found.retain(|it| is_for_file(it, terms));
    for list in &lists {
        let all = inquiry.parsed(list, terms, |text| parse(text, &inquiry.shown(list)));
        found.extend(
            all.iter().flat_map(|all| all.iter()).filter(|it| is_for_file(it, terms)).cloned(),
        );
    }
    found
}

fn list_of(inquiry: &Inquiry<'_>, configuration: &Path, filter: &Module) -> Option<PathBuf> {
    let (folder, property) = (configuration.parent()?, filter.properties.get("file")?);
    let mut written = std::iter::once(&property.value).chain(&property.default);
    written.find_map(|it| located(inquiry, folder, it))
}

fn parse(text: &str, file: &str) -> Result<Vec<Suppression>, String> {
    let root = xml(text)?;
    let all = root.all("suppress").chain(root.all("suppress-xpath"));
    Ok(all.map(|it| Suppression::new(file, |key| it.attribute(key))).collect())
}
