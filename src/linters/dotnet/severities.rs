//! The diagnostics that `.editorconfig`, `.globalconfig` and `<NoWarn>` switch off.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;

use super::naming_rules::{self, Vocabulary};
use crate::linters::common::editorconfig::{self, Setting};
use crate::linters::common::{Cover, data, everything};
use crate::linters::formats::xml;
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;

const NAMING_CATEGORY: &str = "dotnet_analyzer_diagnostic.category-naming.severity";

#[derive(Deserialize)]
struct Data {
    checks: BTreeMap<String, Cover>,
    #[serde(flatten)]
    vocabulary: Vocabulary,
}

/// Each code, with the file that lists it.
struct Unwarned(Vec<(String, String)>);

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let is_wanted = |key: &str| {
        ["dotnet_naming", "dotnet_diagnostic", NAMING_CATEGORY, "generated_code"]
            .iter()
            .any(|it| key.starts_with(it))
    };
    let mut settings = editorconfig::settings(inquiry, is_wanted);
    for folder in inquiry.folders() {
        editorconfig::add_preamble(inquiry, &folder.join(".globalconfig"), &mut settings);
    }
    if let Some(Setting { file, .. }) =
        settings.get("generated_code").filter(|it| &*it.value == "true")
    {
        return terms.permit(everything(format!("generated_code in {file}")));
    }
    let unwarned = unwarned(inquiry);
    for (code, cover) in &data.checks {
        let own = settings.get(&*format!("dotnet_diagnostic.{}.severity", code.to_lowercase()));
        let of_category = settings.get(NAMING_CATEGORY).filter(|_| code.starts_with("CA"));
        let off = own.or(of_category).filter(|it| naming_rules::is_silent(&it.value));
        let listed = unwarned.iter().find(|it| it.0 == *code).map(|it| it.1.as_str());
        if let Some(file) = off.map(|it| &*it.file).or(listed) {
            terms.permit(cover.permit(format!("{code} being off in {file}")));
        }
    }
    naming_rules::demand(&data.vocabulary, &settings, terms);
}

/// From the project files around the source file.
fn unwarned(inquiry: &Inquiry<'_>) -> Vec<(String, String)> {
    let of_folder = |folder: &Path| {
        inquiry.neighbours.remember(folder, |neighbours| {
            let is_project =
                |name: &str| name.ends_with(".csproj") || name == "Directory.Build.props";
            let contents = neighbours.contents(folder);
            let paths = (contents.iter())
                .filter(|it| it.name.to_str().is_some_and(is_project))
                .map(|it| folder.join(&it.name));
            let mut codes = Vec::new();
            for (path, project) in
                paths.filter_map(|it| Some((inquiry.shown(&it), xml(&neighbours.text(&it)?).ok()?)))
            {
                let listed =
                    project.below("NoWarn").into_iter().flat_map(|it| it.text.split([';', ',']));
                codes.extend(listed.map(|code| (code.trim().to_owned(), path.clone())));
            }
            Unwarned(codes)
        })
    };
    inquiry.folders().flat_map(|it| of_folder(it).0.clone()).collect()
}
