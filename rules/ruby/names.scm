(comment) @comment

; Classes and modules

$constant = [(constant) @it (scope_resolution name: (_) @it)]

(module name: $constant @name) @module
(class
  name: $constant @name @is.class
  superclass: (_ [(constant) (scope_resolution)] @base)?) @type

; Methods

(method name: (_) @name) @method
(singleton_method name: (_) @name @is.static) @method
(singleton_class body: (_ (method name: (_) @name @is.static)))
[(method name: (operator) @name) (singleton_method name: (operator) @name)] @is.dictated
(method name: (_ (#eq? "initialize")) @name @is.constructor)

(method name: (_) @name @is.getter !parameters: (_ (_)))
(method name: (_) @name @is.setter parameters: (_ . (identifier) .))

$question = [
  (true)
  (false)
  (binary operator: ["==" "!=" "===" "<" "<=" ">" ">=" "!~"])
  (binary left: $question operator: ["&&" "||" "and" "or"] right: $question)
  (unary operator: ["!" "not"])
  (call method: (_ (#match? "\?$") (#not-any-of? "nonzero?" "infinite?" "size?")))]

(method name: (_) @name @is.boolean body: [$question (body_statement . $question .)])

; The module `ruby` takes the colon off a symbol.
$word = (string_content (#match? "\A[^ -/:-@]+[?!=]?\z"))
$symbol = [(simple_symbol) @it (delimited_symbol . $word @it .)]
$literal-name = [$symbol (string . $word @it .)]

(call
  method: (_ (#any-of? "attr" "attr_reader" "attr_writer" "attr_accessor"))
  arguments: (_ $literal-name @name)
  !receiver) @method @is.attribute @is.unnamed-parameters

(call
  method: (_ (#any-of? "define_method" "define_singleton_method"))
  arguments: (_ . $literal-name @name)) @method @is.unnamed-parameters

(call
  receiver: $constant @_class
  method: (_ (#any-of? "new" "define"))
  arguments: (_ $symbol @property)
  (#any-of? @_class "Struct" "Data"))

[(alias name: (_) @name)
 (call method: (_ (#eq? "alias_method")) arguments: (_ . $literal-name @name))]
  @method @is.alias @is.unnamed-parameters

; Parameters

[(block (#not-has-parent? lambda)) (do_block (#not-has-parent? lambda)) (lambda)] @scope

$parameter = [
  (identifier) @it
  (destructured_parameter $parameter)
  (_ name: (identifier) @it)]

[(method_parameters $parameter @parameter)
 (lambda_parameters $parameter @parameter)
 (block_parameters $parameter @parameter)]
(keyword_parameter name: (_) @name @is.keyword)
(block_parameters locals: (_) @variable)

; A comment may describe what callers pass through these.
$open-ended = [
  (_ [(forward_parameter) (hash_splat_parameter) (splat_parameter !name)])
  (_ . (splat_parameter))]

[(method name: (_) @name parameters: $open-ended)
 (singleton_method name: (_) @name parameters: $open-ended)] @is.unnamed-parameters

; Variables

$target = [
  (identifier) @variable
  (instance_variable) @field
  (class_variable) @field @is.static
  (global_variable) @variable @is.global
  (constant) @constant
  (scope_resolution name: (_) @constant)]

(assignment left: $target) @is.repeatable
(operator_assignment left: $target) @is.repeatable
(for pattern: $target) @is.repeatable

([(left_assignment_list $target)
  (destructured_left_assignment $target)
  (rest_assignment $target)
  (exception_variable $target)] @is.repeatable)

([(in_clause pattern: (identifier) @variable)
  (match_pattern pattern: (identifier) @variable)
  (test_pattern pattern: (identifier) @variable)
  (array_pattern [(identifier) @variable (splat_parameter name: (_) @variable)])
  (find_pattern [(identifier) @variable (splat_parameter name: (_) @variable)])
  (hash_pattern (hash_splat_parameter name: (_) @variable))
  (keyword_pattern value: (identifier) @variable)
  (parenthesized_pattern (identifier) @variable)
  (as_pattern (identifier) @variable)] @is.repeatable)

(keyword_pattern key: (hash_key_symbol) @variable @is.dictated !value)

; Constants that may hold a class, as RuboCop tells them

$literal = [
  (string) (chained_string) (heredoc_beginning) (character) (subshell) (simple_symbol)
  (delimited_symbol) (regex) (integer) (float) (rational) (complex) (array) (string_array)
  (symbol_array) (hash) (range) (true) (false) (nil) (unary operand: [(integer) (float)])]
$literal-operand = [$literal (parenthesized_statements . $literal .)]

$branch = [
  (then . $constant .)
  (else . $constant .)
  (elsif $branch)]

$opaque = [
  (constant)
  (scope_resolution)
  (identifier (#not-any-of? "__FILE__" "__LINE__"))
  (lambda)
  (call block: (_))
  (call !receiver: $literal-operand !operator: "&.")
  (element_reference !object: $literal-operand)
  (binary !left: $literal-operand !operator: ["&&" "||" "and" "or"])
  (unary !operand: $literal-operand !operator: "defined?")
  (assignment left: [(constant) (scope_resolution)])
  (conditional consequence: $constant)
  (conditional alternative: $constant)
  (if $branch)
  (unless $branch)
  (case [(when body: $branch) $branch])]

(assignment left: $constant @name right: (_) @value) @extent
[(assignment left: $constant @name right: $opaque)
 (operator_assignment left: $constant @name operator: "||=" right: $opaque)] @is.computed
