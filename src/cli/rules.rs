//! `misnomer rules` and `misnomer explain`. The rule reference is the explanations in a row.

use std::io::Write;

use serde_json::json;

use super::listing::ListFormat;
use crate::check::{Level, Rule, RuleSet};
use crate::escape::write_json;

const REFERENCE_HEAD: &str = "# Rules

<!-- Made by `misnomer rules --format markdown` from rules/_catalogue. -->

A rule means the same in every language; [Languages](languages.md) says what each one asks for.
`misnomer explain RULE` prints an entry of this page.
";

#[derive(clap::Args)]
pub struct Explain {
    /// The id of a rule, or the name of a group
    #[arg(value_name = "RULE")]
    rules: RuleSet,
}

pub fn explain(arguments: &Explain) -> String {
    arguments.rules.iter().map(explanation).collect::<Vec<_>>().join("\n")
}

pub fn list(format: ListFormat) -> anyhow::Result<Vec<u8>> {
    let mut out = Vec::new();
    match format {
        ListFormat::Human => {
            let width = Rule::all().map(|rule| rule.id.len()).max().unwrap_or(0);
            for rule in Rule::all() {
                writeln!(
                    out,
                    "{:<width$}  {:<8}{}",
                    rule.id,
                    if rule.opt_in {
                        "opt-in"
                    } else if rule.warns {
                        "warn"
                    } else {
                        "on"
                    },
                    rule.what
                )?;
            }
        }
        ListFormat::Json => {
            let entry = |rule: Rule| {
                json!({
                    "id": rule.id,
                    "opt_in": rule.opt_in,
                    "level": if rule.warns { Level::Warn } else { Level::Error },
                    "what": rule.what,
                    "why": rule.why,
                    "example": {
                        "file": rule.file,
                        "bad": rule.bad,
                        "good": rule.good,
                        "good_file": rule.good_file.unwrap_or(rule.file),
                        "beside": rule.beside,
                        "settings": rule.setup,
                    },
                })
            };
            write_json(&Rule::all().map(entry).collect::<Vec<_>>(), &mut out)?;
        }
        ListFormat::Markdown => {
            write!(out, "{REFERENCE_HEAD}\n{}", explain(&Explain { rules: RuleSet::ALL }))?
        }
    }
    Ok(out)
}

fn explanation(rule: Rule) -> String {
    let (id, file) = (rule.id, rule.file);
    let syntax = file.rsplit('.').next().unwrap_or_default();
    let setup =
        rule.setup.map(|setup| format!("With this `lint.toml`:\n\n```toml\n{setup}\n```\n\n"));
    let level = if rule.opt_in {
        format!("Opt-in. Switch it on with `\"{id}\" = \"error\"` or `\"warn\"`")
    } else if rule.warns {
        format!("A warning by default. Change that with `\"{id}\" = \"error\"` or `\"off\"`")
    } else {
        format!("On by default. Change that with `\"{id}\" = \"warn\"` or `\"off\"`")
    };
    format!(
        "## {id}\n\n{what}\n\n{why}\n\n{setup}\
         Bad, in `{file}`{beside}:\n\n```{syntax}\n{bad}\n```\n\n\
         Good{good_file}:\n\n```{syntax}\n{good}\n```\n\n\
         {level} under `[rules]` in `lint.toml`.\n",
        what = rule.what,
        why = rule.why,
        setup = setup.unwrap_or_default(),
        beside = rule.beside.map(|name| format!(" beside `{name}`")).unwrap_or_default(),
        bad = rule.bad,
        good = rule.good,
        good_file = rule.good_file.map(|name| format!(", in `{name}`")).unwrap_or_default(),
    )
}
