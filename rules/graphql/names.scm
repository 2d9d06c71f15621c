(comment) @comment

(directive (name) @name (arguments)? @argument) @directive @is.annotation

[(object_type_definition (description)? @doc (name) @name)
 (interface_type_definition (description)? @doc (name) @name)
 (input_object_type_definition (description)? @doc (name) @name)
 (enum_type_definition (description)? @doc (name) @name @is.enum)
 (union_type_definition (description)? @doc (name) @name)
 (scalar_type_definition (description)? @doc (name) @name)] @type

(type_extension (_ (name) @name) @type @is.repeated)

(field_definition (description)? @doc (name) @name) @field
(input_value_definition (#has-parent? input_fields_definition) (description)? @doc (name) @name) @field @is.input
(arguments_definition (input_value_definition (name) @parameter))
(enum_value_definition (enum_value) @name) @enum-member
(directive_definition (name) @name) @macro

; Another service owns such a field.
(field_definition
  (name) @name @is.dictated
  (directives (directive (name) @_directive (#eq? @_directive "external"))))

(operation_definition (name) @name) @function
(fragment_definition (fragment_name) @name) @function @is.fragment
(variable_definition (variable (name) @variable))
