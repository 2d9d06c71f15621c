//! `misnomer languages`

use std::borrow::Cow;
use std::io::{self, Write};

use serde_json::json;

use super::listing::{ListFormat, Listing};
use crate::escape::{printable, write_json};
use crate::project::Project;
use crate::project::config::Options;
use crate::rule_folders::{Identity, Language};
use crate::syntax::Tool;

const PAGE_HEAD: &str = "# Languages

<!-- Made by `misnomer languages --format markdown` from the folders under rules/. -->

Each heading is the id that `--language` and `lint.toml` take. A *shared* extension is checked only
where `[languages]` in `lint.toml` maps it. *Consistent* means that when a file has at least 10
multi-word names of one kind, and 90% of them share a style, the others are flagged. Presets are
opt-in: list them under `presets`. *Lists* are the keys that `[known]` can add words to.
";

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    listing: Listing,
    #[command(flatten)]
    options: Options,
}

pub fn list(arguments: &Arguments) -> anyhow::Result<Vec<u8>> {
    let project = Project::new(&arguments.options)?;
    let config = project.configs.within(project.base.folder())?;
    let loaded = config
        .registry
        .identities()
        .map(|(id, identity)| Ok((config.registry.require(id)?, identity)));
    let mut languages: Vec<_> =
        loaded.collect::<Result<_, String>>().map_err(anyhow::Error::msg)?;
    languages.sort_by_key(|(language, _)| language.id());

    let mut out = Vec::new();
    match arguments.listing.format {
        ListFormat::Human => {
            for (language, identity) in languages {
                let line = format!(
                    "{:<14}{:<20}{}",
                    language.id(),
                    identity.name,
                    files(identity).replace('`', "")
                );
                writeln!(out, "{}", printable(&line))?;
            }
        }
        ListFormat::Json => {
            let entries = languages.into_iter().map(|(language, identity)| {
                json!({
                    "id": language.id(),
                    "name": identity.name,
                    "front_end": language.syntax.front_end.label(),
                    "extensions": identity.extensions,
                    "shared_extensions": identity.shared_extensions,
                    "filenames": identity.filenames,
                    "interpreters": identity.interpreters,
                    "grammar": language.grammar,
                    "presets": language.presets,
                })
            });
            write_json(&entries.collect::<Vec<_>>(), &mut out)?;
        }
        ListFormat::Markdown => {
            out.extend(PAGE_HEAD.as_bytes());
            languages
                .into_iter()
                .try_for_each(|(language, identity)| section(language, identity, &mut out))?;
        }
    }
    Ok(out)
}

fn files(identity: &Identity) -> String {
    let quoted = |lead: &str, dot: &str, items: &[Cow<'_, str>]| {
        let items: Vec<_> = items.iter().map(|item| format!("`{dot}{item}`")).collect();
        (!items.is_empty()).then(|| format!("{lead}{}", items.join(" ")))
    };
    let parts = [
        quoted("", ".", &identity.extensions),
        quoted("", "", &identity.filenames),
        quoted("shared: ", ".", &identity.shared_extensions),
        quoted("shebang: ", "", &identity.interpreters),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join("; ")
}

fn section(language: &Language, identity: &Identity, out: &mut impl Write) -> io::Result<()> {
    let (id, about) = (language.id(), &language.about);
    writeln!(
        out,
        "\n## {id}\n\n{}. Front end: {}. Files: {}.\n",
        identity.name,
        language.syntax.front_end.label(),
        files(identity)
    )?;
    let mut lists: Vec<_> =
        language.standard.pragmas.lists().map(|list| format!("`{id}/{list}`")).collect();
    lists.sort_unstable();
    lists.dedup();
    let lists = (!lists.is_empty()).then(|| lists.join(", "));
    let tools: Vec<_> = language.syntax.tools.iter().flat_map(Tool::directives).collect();
    let tools = (!tools.is_empty()).then(|| format!("`{}`", tools.join("`, `")));
    let items = [
        ("Names", &about.conventions),
        ("Pragmas", &about.pragmas),
        ("Comments for other tools", &tools),
        ("Lists", &lists),
        ("Suppressions", &about.suppressions),
        ("Limits", &about.limits),
    ];
    let flowed = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    for (label, text) in items {
        text.iter().try_for_each(|text| writeln!(out, "- **{label}:** {}", flowed(text)))?;
    }
    language
        .presets
        .iter()
        .try_for_each(|(name, text)| writeln!(out, "- **Preset `{id}/{name}`:** {}", flowed(text)))
}
