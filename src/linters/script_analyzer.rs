//! `PSScriptAnalyzerSettings.psd1`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use regex::Regex;
use serde::Deserialize;
use wildmatch::WildMatch;

use super::common::{Cover, data, first_file};
use super::inquiry::Inquiry;
use super::terms::Terms;

/// The tool finds the first by itself, and its editor and CI are usually pointed at the others.
const PLACES: &[&str] = &[
    "PSScriptAnalyzerSettings.psd1",
    "ScriptAnalyzerSettings.psd1",
    ".vscode/PSScriptAnalyzerSettings.psd1",
    ".github/linters/.powershell-psscriptanalyzer.psd1",
];

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
struct Data {
    checks: BTreeMap<String, Cover>,
    /// Its rules about names for which we have none.
    other_naming_checks: Vec<String>,
}

struct Settings {
    included: Vec<WildMatch>,
    excluded: Vec<WildMatch>,
}

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let Some(path) = inquiry.folders().find_map(|it| first_file(inquiry, it, PLACES)) else {
        return;
    };
    let Some(settings) = inquiry.parsed(&path, terms, parse) else { return };
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let is_among = |rules: &[WildMatch], check: &str| rules.iter().any(|it| it.matches(check));
    let picks_others = data.other_naming_checks.iter().any(|it| is_among(&settings.included, it));
    for (check, cover) in &data.checks {
        let is_left_out = picks_others && !is_among(&settings.included, check);
        if is_left_out || is_among(&settings.excluded, check) {
            terms.permit(cover.permit(format!("{check} being off in {}", inquiry.shown(&path))));
        }
    }
}

fn parse(text: &str) -> Result<Settings, String> {
    static TOKEN: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r#"(?s)<#.*?#>|#[^\n]*|'[^']*'|"[^"]*"|[A-Za-z]+|[={}]"#).expect("it is valid")
    });
    let tokens = TOKEN.find_iter(text).map(|it| it.as_str());
    let tokens: Vec<_> = tokens.filter(|it| !it.starts_with(['#', '<'])).collect();
    if tokens.first() != Some(&"{") || tokens.last() != Some(&"}") {
        return Err("it is no hash table".to_owned());
    }
    let list = |key: &str| {
        let (mut current, mut rules) = ("", Vec::new());
        for pair in tokens.windows(2) {
            let word = pair[0].trim_matches(['\'', '"']);
            if pair[1] == "=" {
                current = word;
            } else if word != pair[0] && current.eq_ignore_ascii_case(key) {
                rules.push(WildMatch::new_case_insensitive(word));
            }
        }
        rules
    };
    Ok(Settings { included: list("IncludeRules"), excluded: list("ExcludeRules") })
}
