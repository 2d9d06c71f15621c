//! The rules that are in force for one file.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::linters::formats::{items, scalar};

#[derive(Default)]
pub struct Rules {
    /// By name, without that of the plug-in.
    pub by_name: BTreeMap<&'static str, Setting>,
    /// GraphQL-ESLint has a `naming-convention` of its own.
    pub of_graphql: Option<Setting>,
    /// The file that says to leave it alone.
    pub ignored_by: Option<String>,
}

#[derive(Default)]
pub struct Setting {
    severity: String,
    pub options: Vec<Value>,
    pub file: String,
}

pub const CAMELCASE: &str = "camelcase";
pub const NAMING_CONVENTION: &str = "naming-convention";

impl Rules {
    /// A severity alone keeps the earlier options.
    pub fn add(&mut self, rules: &Value, file: &str) {
        for (key, value) in rules.as_object().into_iter().flatten() {
            let known = [CAMELCASE, NAMING_CONVENTION].into_iter();
            let name = known.into_iter().find(|&it| key.rsplit('/').next() == Some(it));
            let Some((name, (severity, options))) = name.zip(items(value).split_first()) else {
                continue;
            };
            let Some(severity) = scalar(severity) else { continue };
            let setting = if key.contains("graphql") {
                self.of_graphql.get_or_insert_default()
            } else {
                self.by_name.entry(name).or_default()
            };
            (setting.severity, setting.file) = (severity, file.to_owned());
            if !options.is_empty() {
                setting.options = options.to_vec();
            }
        }
    }
}

impl Setting {
    pub fn is_on(&self) -> bool {
        !matches!(&*self.severity, "off" | "0" | "false")
    }

    pub fn level(&self) -> Option<&'static str> {
        matches!(&*self.severity, "warn" | "1").then_some("warn")
    }
}
