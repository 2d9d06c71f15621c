//! Opt-in conventions.

use crate::support::Project;

#[test]
fn presets_find_what_the_defaults_pass() {
    let service = "package shop;\nenum Size { SIZE_NONE = 0; BIG = 1; }\nmessage Ask {}\n\
        service Till { rpc Pay(Ask) returns (a.B); }";
    let contract = "pragma solidity ^0.8.0;\ninterface Till { function pay() internal; }";
    let cases: [(&str, &str, &str, &[&str]); 12] = [
        ("dart/acronyms", "a.dart", "class HTTPLink {} class IOLink {}", &["HTTPLink"]),
        ("dart/locals", "a.dart", "var _a = 1; f(_) { var _b = 1; }", &["_b"]),
        ("elixir/predicates", "a.ex", "def is_a(b), do: 1\ndefguard is_c(d) when d", &["is_a"]),
        ("elixir/exceptions", "a.ex", "defmodule Oops do\ndefexception []\nend", &["Oops"]),
        ("graphql/affixes", "a.gql", "type UserType { getName: ID }", &["UserType", "getName"]),
        ("javascript/components", "Card.vue", "<p/>", &["Card"]),
        ("protobuf/standard", "a.proto", service, &["shop", "SIZE_NONE", "BIG", "Ask", "Till"]),
        ("r/snake", "a.R", "a.b <- 1; c_d <- 2", &["a.b"]),
        ("solidity/interfaces", "a.sol", contract, &["Till"]),
        ("solidity/underscores", "a.sol", contract, &["pay"]),
        ("sql/keywords", "a.sql", "create table t (\"order\" int, unique (a));", &["order"]),
        (
            "terraform/stutter",
            "a.tf",
            "data \"aws_vpc\" \"my_vpc\" {}\ndata \"aws_vpc\" \"main\" {}",
            &["my_vpc"],
        ),
    ];
    for (preset, path, code, expected) in cases {
        let project = Project::new(&[(path, code)]);
        assert_eq!(project.flagged(&[]), [""; 0], "{preset}");
        project.write("lint.toml", format!("presets = '{preset}'"));
        assert_eq!(project.flagged(&[]), expected, "{preset}");
    }
}
