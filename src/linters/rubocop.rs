//! The nearest `.rubocop.yml`, and the files that it inherits from.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde_json::Value;
use toml::Table;

use super::common::{
    Cover, Layer, below, data, everything, glob_matches, is_found, layers, named, nearest,
};
use super::formats::strings;
use super::inquiry::Inquiry;
use super::terms::Terms;
use crate::paths::portable;

const FILES: &[&str] = &[".rubocop.yml", ".config/.rubocop.yml", ".config/rubocop/config.yml"];

#[derive(Deserialize)]
struct Data {
    checks: BTreeMap<String, Cover>,
    styles: BTreeMap<String, Table>,
}

struct Settings<'s> {
    inquiry: &'s Inquiry<'s>,
    chain: Vec<Layer>,
    /// Where the globs start of a file that is not called `.rubocop*`.
    project: PathBuf,
}

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let Some(top) = nearest(inquiry, FILES, terms, |_| true) else { return };
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let project = top.path.ancestors().find(|it| inquiry.path.starts_with(it));
    let (file, project) = (top.file.clone(), project.unwrap_or(top.folder()).to_owned());
    let chain = layers(inquiry, top, terms, |it| strings(&it.value["inherit_from"]).collect());
    let settings = Settings { inquiry, chain, project };
    if settings.excludes("AllCops", terms) {
        return terms.permit(everything(format!("AllCops/Exclude in {file}")));
    }
    let is_picked = |cop: &str| {
        let is_named = settings.chain.iter().any(|it| section(it, cop).is_object());
        settings.get(cop, "Enabled").as_bool().unwrap_or(is_named)
    };
    let department = settings.get("Naming", "Enabled").as_bool();
    let leaves_out = *settings.get("AllCops", "DisabledByDefault") == true
        && data.checks.keys().any(|cop| is_picked(cop));
    for (cop, cover) in &data.checks {
        let is_on = settings.get(cop, "Enabled").as_bool().or(department);
        if !is_on.unwrap_or(!leaves_out || is_picked(cop)) {
            terms.permit(cover.permit(format!("{cop} being off in {file}")));
        } else if settings.excludes(cop, terms) || settings.excludes("Naming", terms) {
            terms.permit(cover.permit(format!("the Exclude of {cop} in {file}")));
        } else {
            settings.translate(&data, cop, &format!("{cop} in {file}"), terms);
        }
    }
}

impl Settings<'_> {
    fn translate(&self, data: &Data, cop: &str, place: &str, terms: &mut Terms) {
        let list =
            |keys: [&'static str; 2]| keys.into_iter().flat_map(|key| strings(self.get(cop, key)));
        let exact = list(["AllowedIdentifiers", "AllowedNames"])
            .map(|it| format!("^[@$]*{}$", regex::escape(it)));
        let wild = list(["AllowedPatterns", "IgnoredPatterns"])
            .map(|it| regular(it).unwrap_or(it).to_owned());
        let cover = &data.checks[cop];
        if let Some(names) = named(self.inquiry, exact.chain(wild), place, terms) {
            terms.permit(cover.narrowed(&names).permit(place.to_owned()));
        }
        if let Some(style) =
            self.get(cop, "EnforcedStyle").as_str().and_then(|it| data.styles.get(it))
        {
            terms.demand(cover.demand(place.to_owned()).and(style));
        }
    }

    fn get(&self, cop: &str, key: &str) -> &Value {
        self.chain.iter().rev().find_map(|it| section(it, cop).get(key)).unwrap_or(&Value::Null)
    }

    /// A later list replaces an earlier one, unless `inherit_mode` says to merge them.
    fn excludes(&self, cop: &str, terms: &mut Terms) -> bool {
        let merges =
            |block: &Value| strings(&block["inherit_mode"]["merge"]).any(|it| it == "Exclude");
        let merges_all = self.chain.iter().any(|it| merges(&it.value));
        for layer in self.chain.iter().rev() {
            let Some(globs) = section(layer, cop).get("Exclude") else { continue };
            let has_own_start =
                layer.file.rsplit('/').next().is_some_and(|it| it.starts_with(".rubocop"))
                    && !layer.folder().ends_with(".config");
            let path =
                below(self.inquiry, if has_own_start { layer.folder() } else { &self.project });
            if strings(globs).any(|glob| self.matches(glob, &path, &layer.file, terms)) {
                return true;
            } else if !merges_all && !merges(section(layer, cop)) {
                break;
            }
        }
        false
    }

    fn matches(&self, glob: &str, path: &Path, file: &str, terms: &mut Terms) -> bool {
        match regular(glob) {
            Some(source) => {
                is_found(self.inquiry, source, &format!("/{}", portable(path)), file, terms)
            }
            None => glob_matches(self.inquiry, glob.trim_start_matches("./"), path, file, terms),
        }
    }
}

/// The naming cops were once in the department `Style`.
fn section<'l>(layer: &'l Layer, cop: &str) -> &'l Value {
    layer.value.get(cop).unwrap_or(&layer.value[cop.replace("Naming/", "Style/")])
}

/// What stands between the slashes of a `!ruby/regexp`.
fn regular(text: &str) -> Option<&str> {
    text.strip_prefix('/')?.strip_suffix('/')
}
