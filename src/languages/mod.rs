//! The Rust code of each language, for what its rule folder cannot say as data. Most languages
//! need none.

mod c;
mod commonlisp;
mod csharp;
mod d;
mod elixir;
mod fortran;
mod go;
mod java;
mod javascript;
mod julia;
mod kotlin;
mod pascal;
mod perl;
mod php;
mod python;
mod r;
mod racket;
mod rexx;
mod row;
mod ruby;
mod rust;
mod zig;

pub use self::javascript::exported_literal;
#[cfg(any(fuzzing, test))]
pub use self::python::{PARSER as PYTHON_PARSER, unskimmed_facts as unskimmed_python_facts};
pub use self::row::Row;

/// All that a rule folder can name with `grammar`, `parser`, `module`, `resolver` and `locator`.
pub const TABLE: &[Row] = &[
    Row::of("ada").grammar("ada", tree_sitter_ada::LANGUAGE),
    Row::of("c")
        .grammar("c", tree_sitter_c::LANGUAGE)
        .dialect(&c::C { is_cpp: false })
        .resolver(c::resolve),
    Row::of("clojure").grammar("clojure", tree_sitter_clojure_orchard::LANGUAGE),
    Row::of("commonlisp").dialect(&commonlisp::CommonLisp),
    Row::of("cpp")
        .grammar("cpp", tree_sitter_cpp::LANGUAGE)
        .dialect(&c::C { is_cpp: true })
        .locator(c::locate),
    Row::of("csharp")
        .grammar("c-sharp", tree_sitter_c_sharp::LANGUAGE)
        .dialect(&csharp::CSharp)
        .resolver(csharp::resolve),
    Row::of("d").grammar("d", tree_sitter_d::LANGUAGE).dialect(&d::D),
    Row::of("dart").grammar("dart", tree_sitter_dart::LANGUAGE),
    Row::of("elixir").grammar("elixir", tree_sitter_elixir::LANGUAGE).dialect(&elixir::Elixir),
    Row::of("erlang").grammar("erlang", tree_sitter_erlang::LANGUAGE),
    Row::of("fortran").grammar("fortran", tree_sitter_fortran::LANGUAGE).dialect(&fortran::Fortran),
    Row::of("go")
        .grammar("go", tree_sitter_go::LANGUAGE)
        .dialect(&go::Go)
        .resolver(go::resolve)
        .locator(go::locate),
    Row::of("graphql").grammar("graphql", tree_sitter_graphql::LANGUAGE),
    Row::of("haskell").grammar("haskell", tree_sitter_haskell::LANGUAGE),
    Row::of("java")
        .grammar("java", tree_sitter_java::LANGUAGE)
        .dialect(&java::Java)
        .resolver(java::resolve),
    Row::of("javascript")
        .parser("oxc", javascript::PARSER)
        .resolver(javascript::resolve)
        .locator(javascript::locate),
    Row::of("julia").grammar("julia", tree_sitter_julia::LANGUAGE).dialect(&julia::Julia),
    Row::of("kotlin")
        .grammar("kotlin", tree_sitter_kotlin_ng::LANGUAGE)
        .dialect(&kotlin::Kotlin)
        .resolver(kotlin::resolve),
    Row::of("lua").grammar("lua", tree_sitter_lua::LANGUAGE),
    Row::of("pascal").grammar("pascal", tree_sitter_pascal::LANGUAGE).dialect(&pascal::Pascal),
    Row::of("perl").grammar("perl", ts_parser_perl::LANGUAGE).dialect(&perl::Perl),
    Row::of("php").grammar("php", tree_sitter_php::LANGUAGE_PHP).resolver(php::resolve),
    Row::of("powershell").grammar("powershell", tree_sitter_powershell::LANGUAGE),
    Row::of("protobuf").grammar("proto", tree_sitter_proto::LANGUAGE),
    Row::of("python")
        .parser("ruff", python::PARSER)
        .dialect(&python::Python)
        .resolver(python::resolve)
        .locator(python::locate),
    Row::of("r").grammar("r", tree_sitter_r::LANGUAGE).dialect(&r::R),
    Row::of("racket").grammar("racket", tree_sitter_racket::LANGUAGE).dialect(&racket::Racket),
    Row::of("rexx").dialect(&rexx::Rexx),
    Row::of("ruby")
        .grammar("ruby", tree_sitter_ruby::LANGUAGE)
        .dialect(&ruby::Ruby)
        .resolver(ruby::resolve),
    Row::of("rust")
        .grammar("rust", tree_sitter_rust::LANGUAGE)
        .dialect(&rust::Rust)
        .resolver(rust::resolve),
    Row::of("scala").grammar("scala", tree_sitter_scala::LANGUAGE),
    Row::of("shell").grammar("bash", tree_sitter_bash::LANGUAGE),
    Row::of("solidity").grammar("solidity", tree_sitter_solidity::LANGUAGE),
    Row::of("swift").grammar("swift", tree_sitter_swift::LANGUAGE),
    Row::of("terraform").grammar("hcl", tree_sitter_hcl::LANGUAGE),
    Row::of("zig").grammar("zig", tree_sitter_zig::LANGUAGE).dialect(&zig::Zig),
];

/// The grammar of that name, for settings in its language and for the benchmark.
pub fn grammar(name: &str) -> Option<tree_sitter::Language> {
    let mut grammars = TABLE.iter().filter_map(|row| row.grammar);
    grammars.find(|(known, _)| *known == name).map(|(_, grammar)| grammar.into())
}
