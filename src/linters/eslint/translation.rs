//! What ESLint's two naming rules leave unchecked.

use serde::Deserialize;

use super::discovery;
use super::naming_convention::{self, Vocabulary};
use super::rules::{CAMELCASE, NAMING_CONVENTION, Setting};
use crate::linters::common::{Cover, data, named, none_of};
use crate::linters::formats::strings;
use crate::linters::inquiry::Inquiry;
use crate::linters::terms::Terms;

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
struct Data {
    /// The names that `camelcase` objects to.
    underscored: toml::Table,
    properties: Cover,
    naming_convention: Vocabulary,
}

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let Some(rules) = discovery::rules(inquiry, terms) else { return };
    let Some((name, first)) = rules.by_name.first_key_value() else { return };
    let Some(data) = data::<Data>(inquiry, terms) else { return };
    let [camelcase, conventions] =
        [CAMELCASE, NAMING_CONVENTION].map(|it| rules.by_name.get(it).filter(|it| it.is_on()));
    let mut checked = Vec::new();
    if let Some(setting) = camelcase {
        permit_options(inquiry, &data, setting, terms);
        checked.push(data.underscored.clone());
    }
    match conventions {
        Some(setting) => {
            checked.extend(naming_convention::demand(
                inquiry,
                &data.naming_convention,
                setting,
                terms,
            ));
            let rest = Cover::default().narrowed(&none_of(checked));
            terms.permit(rest.permit(format!("{NAMING_CONVENTION} in {}", setting.file)));
        }
        None => {
            let off = rules.by_name.get(NAMING_CONVENTION).map(|it| (&NAMING_CONVENTION, it));
            if let Some((name, setting)) = off.or(camelcase.is_none().then_some((name, first))) {
                let rest = Cover::default().narrowed(&none_of(checked));
                terms.permit(rest.permit(format!("{name} being off in {}", setting.file)));
            }
        }
    }
}

fn permit_options(inquiry: &Inquiry<'_>, data: &Data, setting: &Setting, terms: &mut Terms) {
    let Some(options) = setting.options.first() else { return };
    let reason = || format!("{CAMELCASE} in {}", setting.file);
    let allowed = strings(&options["allow"]).map(str::to_owned);
    if let Some(names) = named(inquiry, allowed, &setting.file, terms) {
        terms.permit(Cover::default().narrowed(&names).permit(reason()));
    }
    if options["properties"] == "never" {
        terms.permit(data.properties.narrowed(&data.underscored).permit(reason()));
    }
}
