id: function-case
language: Rust
message: should be snake_case
rule:
  kind: function_item
  has: { field: name, regex: "[A-Z]" }
