(comment) @comment
(hash_bang_line) @comment

; Only what LuaJIT reads as C can hold a directive.
(function_call
  name: (_ (#match? "(?:^|[.])cdef$"))
  arguments: (arguments (string) @string))

; Variables

$values = (expression_list (_) @it)

(variable_declaration (variable_list (identifier) @name)) @variable
(variable_declaration (assignment_statement (variable_list (identifier) @name) $values @value)) @variable

(variable_declaration
  (assignment_statement (variable_list (identifier) @name . (attribute (identifier (#eq? "const"))))))
  @constant

(variable_declaration
  (assignment_statement
    (variable_list (identifier) @name)
    (expression_list . (dot_index_expression)+ @is.alias .)))

((assignment_statement (variable_list (identifier) @name) $values @value)
  @variable @is.assigned @is.global @is.repeatable
  (#not-has-parent? variable_declaration))

(for_generic_clause (variable_list (identifier) @variable @is.local))
(for_numeric_clause name: (identifier) @variable @is.local)
(label_statement (identifier) @label)
(parameters name: (identifier) @parameter)

; Fields

(assignment_statement
  (variable_list (dot_index_expression table: (_) @base field: (identifier) @name)))
  @field @is.member @is.repeatable

(field name: (identifier) @name !"[") @field @is.member @is.repeatable

; What a call receives is named by the function that reads it.
(arguments (table_constructor (field name: (identifier) @name @is.callback)))

; Functions

$only-function = (expression_list . (function_definition) .)

(function_declaration !"local" name: (identifier) @name) @function @is.assigned @is.global @is.repeatable
(function_declaration "local" name: (identifier) @name) @function @is.private

(function_declaration name: (dot_index_expression table: (_) @base field: (_) @name))
  @function @is.member

(function_declaration name: (method_index_expression table: (_) @base method: (_) @name))
  @method @is.member

(variable_declaration (assignment_statement (variable_list . (identifier) @name .) $only-function))
  @function @is.private

((assignment_statement
  (variable_list . [(identifier) @name (dot_index_expression field: (_) @name)] .)
  $only-function)
  @function
  (#not-has-parent? variable_declaration))

; Within a block, a function that is put into a table is a handler, which its owner names.
((assignment_statement (variable_list . (dot_index_expression field: (_) @name) .) $only-function)
  @is.callback
  (#not-has-parent? chunk))

(field name: (identifier) @name !"[" value: (function_definition)) @function

; A doc comment may call an ignored argument, and those of `f(...)`, anything.
(function_declaration
  name: [(identifier) @name (_ (identifier) @name .)]
  parameters: [(parameters . (vararg_expression)) (parameters (identifier (#eq? "_")))])
  @is.unnamed-parameters

; Functions without a name
((function_definition) @scope (#not-has-parent? expression_list field))
(return_statement (expression_list (function_definition) @scope))
(expression_list "," (function_definition) @scope)
(expression_list (function_definition) @scope ",")
(field "[" value: (function_definition) @scope)
(field !name value: (function_definition) @scope)

(assignment_statement
  (variable_list (bracket_index_expression))
  (expression_list (function_definition) @scope))

; Classes and factories

(function_declaration name: (method_index_expression table: (identifier) @mention))
  @is.has-methods @is.has-functions

(function_declaration name: (dot_index_expression table: (identifier) @mention)) @is.has-functions

(assignment_statement
  (variable_list (dot_index_expression table: (identifier) @mention field: (_ (#eq? "__index")))))
  @is.own-index

$new-object = (function_call name: (identifier (#eq? "setmetatable")))

(function_declaration
  name: [(identifier) @name (dot_index_expression field: (_) @name)]
  body: (block (return_statement (expression_list . $new-object @is.factory))))
