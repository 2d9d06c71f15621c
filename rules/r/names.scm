(comment) @comment

; One that is given a name is declared below.
(function_definition (#not-has-parent? binary_operator)) @scope
(binary_operator lhs: [(extract_operator) (subset2) (string) ((identifier) (#match? "^`"))] rhs: (function_definition) @scope)
(parameter name: (identifier) @parameter (#not-match? @parameter "^`"))

; A name in quotes or backticks is an operator, a replacement function or someone else's.
$name = ((identifier) @it (#not-match? @it "^`"))

[(binary_operator lhs: $name @name operator: ["<-" "="] rhs: (_) @value)
 (binary_operator lhs: (_) @value operator: "->" rhs: $name @name)] @variable @is.repeatable

(for_statement variable: $name @variable @is.repeatable)

(binary_operator
  lhs: $name @name
  operator: ["<-" "="]
  rhs: (function_definition)) @function
