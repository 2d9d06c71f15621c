(comment) @comment

; Modules

(call
  target: (identifier) @_word (#any-of? @_word "defmodule" "defprotocol")
  (arguments . (alias) @name)) @module

(call
  target: (identifier) @_word (#eq? @_word "defmodule")
  (arguments . (alias) @name)
  (do_block (call target: (identifier) @_inner @is.exception (#eq? @_inner "defexception"))))

(call
  target: (identifier) @_word (#eq? @_word "defmodule")
  (arguments . (alias) @name)
  (do_block (call target: (identifier) @_inner (#eq? @_inner "use") (arguments . (alias) @base))))

(call
  target: (identifier) @_word (#eq? @_word "defimpl")
  (arguments . (alias) @name)) @module @is.implementation @is.repeated

; Attributes

(unary_operator
  operator: "@"
  operand: (call target: (identifier) @name)) @constant @is.repeatable

(unary_operator
  operator: "@"
  operand: (call target: (identifier) @name (arguments) @argument)) @directive @is.attribute

(unary_operator operator: "@" operand: (identifier) @mention) @is.read

(unary_operator
  operator: "@"
  operand: (call
    target: (identifier) @_word (#eq? @_word "impl")
    (arguments . (_) @_value (#not-eq? @_value "false")))) @attached @is.override

; Patterns. Neither a pinned variable nor a default value binds a name.

$binding = [
  (identifier) @it
  (tuple $binding*)
  (list $binding*)
  (map (map_content $binding*))
  (keywords (pair value: $binding)*)
  (bitstring $binding*)
  (binary_operator operator: ["::" "\\\\" "when" "in"] left: $binding)
  (binary_operator operator: ["=>" "<>"] right: $binding)
  (binary_operator operator: ["=" "|"] left: $binding? right: $binding?)
  (arguments $binding*)]

(binary_operator operator: ["=" "<-"] left: $binding @variable @is.repeatable @is.local)
(stab_clause left: $binding @variable @is.repeatable @is.local (#has-parent? do_block else_block rescue_block catch_block))
(anonymous_function (stab_clause left: $binding @parameter))
(anonymous_function) @scope

; Functions

$head = [
  (identifier) @it
  (call target: (identifier) @it)
  (binary_operator operator: "when" left: $head)]

$parameters = [
  (call target: (identifier) (arguments $binding*))
  (binary_operator operator: "when" left: $parameters)]

(call
  target: (identifier) @_word (#any-of? @_word "def" "defp" "defdelegate")
  (arguments . $head @name (#not-eq? @name "unquote"))) @function @is.repeatable

(call
  target: (identifier) @_word (#any-of? @_word "defmacro" "defmacrop" "defguard" "defguardp")
  (arguments . $head @name (#not-eq? @name "unquote"))) @macro @is.repeatable

(call
  target: (identifier) @_word (#any-of? @_word "defp" "defmacrop" "defguardp")
  (arguments . $head @name)) @is.private

(call
  target: (identifier) @_word (#match? @_word "^def(p|macrop?|guardp?|delegate)?$")
  (arguments . $parameters @parameter))
