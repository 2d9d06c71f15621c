//! The file that an import names: by its path, by an alias of `tsconfig.json`, or as a package of
//! the workspace.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde_json::Value;

use crate::lineage::Request;
use crate::neighbours::Sources;
use crate::paths::follow;

const EXTENSIONS: [&str; 9] = ["ts", "tsx", "mts", "cts", "js", "jsx", "mjs", "cjs", "d.ts"];
const LONGEST_CHAIN: usize = 8;

struct Json(Value);

pub fn locate(request @ &Request { module, folder, sources, .. }: &Request<'_>) -> Vec<PathBuf> {
    Vec::from_iter(match module.starts_with('.') {
        true => file_at(&follow(folder.to_owned(), Path::new(module)), sources),
        false => aliased(request).or_else(|| in_workspace(request)),
    })
}

/// TypeScript's imports may name the file that it will emit.
fn file_at(path: &Path, sources: &Sources<'_>) -> Option<PathBuf> {
    let is_script = path.extension().is_some_and(|own| EXTENSIONS.iter().any(|it| own == *it));
    let stem = if is_script { path.with_extension("") } else { path.to_owned() };
    let stems = [stem, path.join("index")];
    let forms = stems.iter().flat_map(|stem| EXTENSIONS.map(|it| stem.with_added_extension(it)));
    forms.into_iter().find(|it| sources.has(it))
}

fn aliased(&Request { module, folder, sources, .. }: &Request<'_>) -> Option<PathBuf> {
    let names = ["tsconfig.json", "jsconfig.json"];
    let mut nearest = sources.upwards(folder).flat_map(|it| names.map(|name| it.join(name)));
    let nearest = nearest.find_map(|path| Some((json(&path, sources)?, path)));
    let chain = std::iter::successors(nearest, |(settings, path)| {
        let base = follow(path.parent()?.to_owned(), Path::new(settings.0["extends"].as_str()?));
        let base = if sources.has(&base) { base } else { base.with_added_extension("json") };
        Some((json(&base, sources)?, base))
    });
    chain.take(LONGEST_CHAIN).find_map(|(settings, path)| {
        let options = &settings.0["compilerOptions"];
        let root = follow(
            path.parent()?.to_owned(),
            Path::new(options["baseUrl"].as_str().unwrap_or(".")),
        );
        let aliases = options["paths"].as_object().into_iter().flatten();
        let targets = aliases.filter_map(|(alias, targets)| {
            let (start, end) = alias.split_once('*').unwrap_or((alias, ""));
            let rest = module.strip_prefix(start)?.strip_suffix(end)?;
            let targets = targets.as_array().filter(|_| rest.is_empty() || alias.contains('*'))?;
            Some(targets.iter().filter_map(move |it| Some(it.as_str()?.replace('*', rest))))
        });
        let mut targets =
            targets.flatten().chain(options["baseUrl"].is_string().then(|| module.to_owned()));
        targets.find_map(|it| file_at(&follow(root.clone(), Path::new(&it)), sources))
    })
}

/// Its manifest names what is built, so the sources are looked for in the usual places.
fn in_workspace(&Request { module, folder, sources, .. }: &Request<'_>) -> Option<PathBuf> {
    let is_workspace = |root: &Path| {
        sources.has(&root.join("pnpm-workspace.yaml"))
            || json(&root.join("package.json"), sources)
                .is_some_and(|it| !it.0["workspaces"].is_null())
    };
    sources.upwards(folder).find(|it| is_workspace(it))?;
    sources.index().with_stem("package").filter(|it| it.ends_with("package.json")).find_map(
        |path| {
            let manifest = json(path, sources)?;
            let inner = Path::new(module).strip_prefix(manifest.0["name"].as_str()?).ok()?;
            let places = ["src", "lib", ""].map(|it| path.with_file_name(it).join(inner));
            places.iter().find_map(|it| file_at(it, sources))
        },
    )
}

fn json(path: &Path, sources: &Sources<'_>) -> Option<Arc<Json>> {
    let read = |text: &str| {
        Json(jsonc_parser::parse_to_serde_value(text, &Default::default()).unwrap_or_default())
    };
    sources.neighbours.parsed(path, read)
}
