//! The nearest `.rubocop.yml`, and the files that it inherits from.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde_json::Value;
use toml::Table;

use super::common::{
    Cover, Layer, below, data, everything, glob_matches, is_found, layers, named, surrounding,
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
    let tops = surrounding(inquiry, FILES, terms, |_| true);
    let Some((top, outer)) = tops.split_first() else { return };
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let (file, settings) = (&top.file, Settings::new(inquiry, top, terms));
    // What the outermost file excludes, no other brings back.
    let outermost = outer.last().map(|it| (&it.file, Settings::new(inquiry, it, terms)));
    for (file, settings) in outermost.iter().map(|it| (it.0, &it.1)).chain([(file, &settings)]) {
        if settings.lists("AllCops", "Exclude", terms) {
            return terms.permit(everything(format!("AllCops/Exclude in {file}")));
        }
    }
    let is_picked = |cop: &str| {
        let is_named = settings.chain.iter().any(|it| section(it, cop).is_object());
        truth(settings.get(cop, "Enabled")).unwrap_or(is_named)
    };
    let leaves_out = truth(settings.get("AllCops", "DisabledByDefault")) == Some(true)
        && data.checks.keys().any(|cop| is_picked(cop));
    for (cop, cover) in &data.checks {
        let is_confined = !settings.get(cop, "Include").is_null();
        if !settings.is_on(cop).unwrap_or(!leaves_out || is_picked(cop)) {
            terms.permit(cover.permit(format!("{cop} being off in {file}")));
        } else if settings.lists(cop, "Exclude", terms)
            || settings.lists("Naming", "Exclude", terms)
            || (is_confined && !settings.lists(cop, "Include", terms))
        {
            terms.permit(cover.permit(format!("the paths of {cop} in {file}")));
        } else {
            settings.translate(&data, cop, &format!("{cop} in {file}"), terms);
        }
    }
}

impl<'s> Settings<'s> {
    fn new(inquiry: &'s Inquiry<'s>, top: &Layer, terms: &mut Terms) -> Self {
        let project = top.path.ancestors().find(|it| inquiry.path.starts_with(it));
        let project = project.unwrap_or(top.folder()).to_owned();
        let chain =
            layers(inquiry, top.clone(), terms, |it| strings(&it.value["inherit_from"]).collect());
        Self { inquiry, chain, project }
    }

    /// A department that is switched off takes along the cops that earlier files switch on.
    fn is_on(&self, cop: &str) -> Option<bool> {
        let department = |it: &Layer| truth(&it.value["Naming"]["Enabled"]);
        let mut latest_first = self.chain.iter().rev();
        let own = latest_first.clone().find_map(|it| {
            truth(&section(it, cop)["Enabled"]).or(department(it).filter(|is_on| !is_on))
        });
        own.or_else(|| latest_first.find_map(department))
    }

    fn translate(&self, data: &Data, cop: &str, place: &str, terms: &mut Terms) {
        let list = |keys: [&'static str; 2]| {
            keys.into_iter().flat_map(|key| self.in_force(cop, key)).flat_map(|it| strings(it.1))
        };
        let exact = list(["AllowedIdentifiers", "AllowedNames"])
            .map(|it| format!("^[@$]*{}$", regex::escape(it)));
        let wild = list(["AllowedPatterns", "IgnoredPatterns"])
            .map(|it| regular(it).unwrap_or_else(|| it.to_owned()));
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
    fn in_force(&self, cop: &str, key: &str) -> Vec<(&Layer, &Value)> {
        let merges = |block: &Value| strings(&block["inherit_mode"]["merge"]).any(|it| it == key);
        let merges_all = self.chain.iter().any(|it| merges(&it.value));
        let mut found = Vec::new();
        for layer in self.chain.iter().rev() {
            let Some(list) = section(layer, cop).get(key) else { continue };
            found.push((layer, list));
            if !merges_all && !merges(section(layer, cop)) {
                break;
            }
        }
        found
    }

    /// Whether the source is among the paths under `key`.
    fn lists(&self, cop: &str, key: &str, terms: &mut Terms) -> bool {
        self.in_force(cop, key).into_iter().any(|(layer, globs)| {
            let has_own_start =
                layer.file.rsplit('/').next().is_some_and(|it| it.starts_with(".rubocop"))
                    && !layer.folder().ends_with(".config");
            let path =
                below(self.inquiry, if has_own_start { layer.folder() } else { &self.project });
            strings(globs).any(|glob| self.matches(glob, &path, &layer.file, terms))
        })
    }

    fn matches(&self, glob: &str, path: &Path, file: &str, terms: &mut Terms) -> bool {
        match regular(glob) {
            Some(source) => {
                is_found(self.inquiry, &source, &format!("/{}", portable(path)), file, terms)
            }
            None => {
                // Ruby's `**` passes through folders only before a `/`.
                let glob = if glob.ends_with("**") { &glob[..glob.len() - 1] } else { glob };
                glob_matches(self.inquiry, glob.trim_start_matches("./"), path, file, terms)
            }
        }
    }
}

/// The naming cops were once in the department `Style`.
fn section<'l>(layer: &'l Layer, cop: &str) -> &'l Value {
    layer.value.get(cop).unwrap_or(&layer.value[cop.replace("Naming/", "Style/")])
}

/// A `!ruby/regexp` such as `/\Aread/i`, in our notation.
fn regular(text: &str) -> Option<String> {
    let (source, flags) = text.strip_prefix('/')?.rsplit_once('/')?;
    let are_flags = flags.chars().all(|it| "imx".contains(it));
    are_flags.then(|| format!("(?{flags}:{source})"))
}

/// Ruby reads the older YAML, which has more words for these.
fn truth(value: &Value) -> Option<bool> {
    value.as_bool().or_else(|| match &*value.as_str()?.to_lowercase() {
        "yes" | "on" => Some(true),
        "no" | "off" => Some(false),
        _ => None,
    })
}
