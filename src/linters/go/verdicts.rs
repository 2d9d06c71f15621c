//! Which checks Staticcheck's and revive's settings pick or drop.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;

use crate::linters::common::Cover;
use crate::linters::formats::{items, strings};

#[derive(Deserialize)]
pub struct Data {
    pub checks: BTreeMap<String, Check>,
    /// What `initialisms` is about.
    pub cased: Cover,
    pub initialisms: Vec<String>,
    /// What revive's `upperCaseConst` accepts.
    pub shouted: Cover,
    pub messages: Vec<Message>,
}

#[derive(Deserialize)]
pub struct Check {
    #[serde(flatten)]
    pub cover: Cover,
    pub revive: String,
}

/// A sample of what a linter says, for the exclusions that match text.
#[derive(Deserialize)]
pub struct Message {
    #[serde(flatten)]
    pub cover: Cover,
    pub linters: Vec<String>,
    pub text: String,
}

#[derive(Default)]
pub struct Verdicts<'d> {
    pub picked: Vec<&'d str>,
    /// With the file that drops each.
    pub dropped: BTreeMap<&'d str, String>,
    /// With the file that sets them.
    pub initialisms: Option<(Vec<String>, String)>,
}

impl<'d> Verdicts<'d> {
    /// A list such as `["all", "-ST1003"]`, in which the last that matches decides.
    pub fn staticcheck(&mut self, data: &'d Data, checks: &[&str], file: &str) {
        let verdict = |code: &str| {
            let matches = |word: &&&str| match word.trim_start_matches('-') {
                "all" | "*" => true,
                // `S*` is not `ST*`.
                word => word
                    .strip_suffix('*')
                    .map_or(word == code, |it| it != "S" && code.starts_with(it)),
            };
            let last =
                checks.iter().rev().find(matches).filter(|it| !matches!(**it, "-all" | "-*"));
            last.map(|it| !it.starts_with('-'))
        };
        let leaves_out = !checks.contains(&"inherit");
        self.decide(data, file, leaves_out, |code, _| verdict(code));
    }

    pub fn initialisms(&mut self, data: &Data, listed: &Value, file: &str) {
        if listed.is_array() {
            let earlier =
                self.initialisms.take().map_or_else(|| data.initialisms.clone(), |it| it.0);
            let expand =
                |word: &str| if word == "inherit" { earlier.clone() } else { vec![word.into()] };
            self.initialisms = Some((strings(listed).flat_map(expand).collect(), file.to_owned()));
        }
    }

    /// `rules` are the settings of each rule, by its name.
    pub fn revive(
        &mut self,
        data: &'d Data,
        settings: &Value,
        rules: &[(&str, &Value)],
        file: &str,
    ) {
        let has_all = ["enableAllRules", "enableDefaultRules"]
            .iter()
            .any(|key| *option(settings, key) == true);
        let own = |name: &str| rules.iter().find(|it| it.0 == name).map(|it| it.1);
        let is_on = |rule: &Value| *option(rule, "disabled") != true;
        self.decide(data, file, true, |_, it| {
            own(&it.revive).map(is_on).or(has_all.then_some(true))
        });
        let arguments = own("var-naming").map(|it| option(it, "arguments"));
        if let [allowed, more @ ..] = arguments.map(items).unwrap_or_default() {
            let kept = data.initialisms.iter().filter(|own| !strings(allowed).any(|it| it == *own));
            let added = more.iter().take(1).flat_map(strings).map(str::to_owned);
            let is_skipped = more
                .iter()
                .flat_map(items)
                .any(|it| *option(it, "skipInitialismNameChecks") == true);
            let list = kept.cloned().chain(added).filter(|_| !is_skipped).collect();
            self.initialisms = Some((list, file.to_owned()));
        }
    }

    fn decide(
        &mut self,
        data: &'d Data,
        file: &str,
        leaves_out: bool,
        verdict: impl Fn(&str, &Check) -> Option<bool>,
    ) {
        let picks_some = data.checks.iter().any(|(code, it)| verdict(code, it) == Some(true));
        for (code, check) in &data.checks {
            match verdict(code, check).or((leaves_out && picks_some).then_some(false)) {
                Some(true) => self.picked.push(code),
                Some(false) => drop(self.dropped.insert(code, file.to_owned())),
                None => {}
            }
        }
    }
}

/// revive takes its keys in any case, and with hyphens.
pub fn option<'v>(block: &'v Value, key: &str) -> &'v Value {
    let mut all = block.as_object().into_iter().flatten();
    all.find(|it| it.0.replace('-', "").eq_ignore_ascii_case(key)).map_or(&Value::Null, |it| it.1)
}
