id: function-case
language: Go
message: should have no underscore
rule:
  kind: function_declaration
  has: { field: name, regex: "_" }
