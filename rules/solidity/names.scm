(comment) @comment

(pragma_directive
  [(solidity_pragma_token "solidity" @name)
   (any_pragma_token (identifier) @name (pragma_value)? @argument)]) @directive @is.pragma

(assembly_statement) @opaque

; Types

[(contract_declaration name: (_) @name @is.contract (inheritance_specifier ancestor: (_) @base)*)
 (interface_declaration name: (_) @name @is.contract @is.interface)
 (library_declaration name: (_) @name @is.contract @is.library)
 (struct_declaration name: (_) @name @is.struct @is.unnamed-parameters)
 (enum_declaration name: (_) @name @is.enum)
 (user_defined_type_definition name: (_) @name)
 (event_definition name: (_) @name @is.event)
 (error_declaration name: (_) @name @is.error)] @type

(struct_member name: (_) @name) @field
(enum_value) @enum-member

; Functions

(function_definition name: (_) @name (visibility)? @trait (override_specifier)? @is.override) @method
(function_definition (#has-parent? source_file) name: (_) @name) @function
(function_definition name: (_) @name (visibility "external") @is.public)
(function_definition name: (_) @name (state_mutability ["view" "pure"]) @is.getter)

(modifier_definition name: (_) @name (override_specifier)? @is.override) @method @is.modifier
[(constructor_definition) (fallback_receive_definition)] @scope

[(parameter name: (_) @parameter) (event_parameter name: (_) @parameter) (error_parameter name: (_) @parameter)]

; A doc comment may call a parameter anything that has no name.
[(function_definition name: (_) @name (parameter !name))
 (event_definition name: (_) @name (event_parameter !name))
 (error_declaration name: (_) @name (error_parameter !name))] @is.unnamed-parameters

; Values

(state_variable_declaration
  name: (_) @name
  visibility: (_)? @trait
  (immutable)? @is.immutable
  (override_specifier)? @is.override) @field

[(state_variable_declaration "constant" name: (_) @name)
 (constant_variable_declaration name: (_) @name)] @constant

(variable_declaration name: (_) @variable)
