(comment) @comment

(pragma_g . (identifier) @name (pragma_argument_association)* @argument) @directive

; Of `Parent.Child`, only the last part is new.
$name = [(identifier) @it (selected_component selector_name: (_) @it)]

; Packages

(package_declaration name: $name @name) @module
(package_body name: $name @name @is.body @is.dictated) @module
[(package_renaming_declaration name: $name @name)
 (generic_instantiation "package" name: $name @name)] @module
(generic_package_declaration (package_declaration name: $name @name @is.generic)) @extent
(formal_package_declaration name: $name @module)

; Subprograms

$designator = [$name (string_literal) @it @is.dictated @is.operator]
$profile = [
  (function_specification name: $designator)
  (procedure_specification name: $designator)]

$overriding = (overriding_indicator !"not")
$imported = (aspect_specification (_ (_ (#match? "(?i)\\Aimport(\\z|\\s*=>\\s*true)"))))
$laid-out-for-c = (aspect_specification (_ (_ (#match? "(?i)\\Aconvention\\s*=>\\s*(c|stdcall)"))))

[(subprogram_declaration $overriding? @is.override $profile @name $imported? @is.foreign)
 (subprogram_body $overriding? @is.override $profile @name @is.body)
 (subprogram_body_stub $overriding? @is.override $profile @name)
 (subprogram_renaming_declaration $overriding? @is.override $profile @name)
 (expression_function_declaration $overriding? @is.override $profile @name)
 (null_procedure_declaration $overriding? @is.override $profile @name)
 (generic_subprogram_declaration $profile @name @is.generic)
 (formal_concrete_subprogram_declaration $profile @name)
 (formal_abstract_subprogram_declaration $profile @name)
 (generic_instantiation ["function" "procedure"] name: $designator @name)
 (entry_declaration entry_name: (_) @name @is.entry)
 (entry_body . (identifier) @name @is.entry @is.dictated)] @function @is.repeatable

[(accept_statement) (access_to_subprogram_definition)] @scope

; The names of a declaration are what comes before its colon.
(parameter_specification (identifier) @parameter ":")

; Types

[(full_type_declaration . (identifier) @name)
 (private_type_declaration . (identifier) @name)
 (private_extension_declaration . (identifier) @name)
 (incomplete_type_declaration . (identifier) @name)
 (subtype_declaration . (identifier) @name @is.subtype)
 (task_type_declaration . (identifier) @name @is.task)
 (protected_type_declaration . (identifier) @name @is.protected)
 (single_task_declaration . (identifier) @name @is.task)
 (single_protected_declaration . (identifier) @name @is.protected)] @type @is.repeatable

(full_type_declaration . (identifier) @name (derived_type_definition subtype_mark: (_) @base))
(full_type_declaration . (identifier) @name $laid-out-for-c @is.foreign)
[(task_body) (protected_body)] @scope

[(formal_complete_type_declaration . (identifier) @type-parameter)
 (formal_incomplete_type_declaration . (identifier) @type-parameter)]

(enumeration_type_definition (identifier) @enum-member)
(component_declaration (identifier) @field ":")
(discriminant_specification (identifier) @field @is.discriminant @is.repeatable ":")

; Objects

(object_declaration name: (identifier) @name $imported? @is.foreign) @variable
(object_declaration name: (identifier) @name "constant" @is.repeatable) @constant
(number_declaration (identifier) @name ":") @constant
(exception_declaration (identifier) @name @is.exception ":") @constant
(exception_renaming_declaration . (identifier) @constant @is.exception)
(formal_object_declaration name: (identifier) @parameter)

[(object_renaming_declaration . (identifier) @variable)
 (loop_parameter_specification . (identifier) @variable)
 (iterator_specification . (identifier) @variable)
 (entry_index_specification . (identifier) @variable)
 (choice_parameter_specification . (identifier) @variable)
 (extended_return_object_declaration . (identifier) @variable)]

[(loop_label statement_identifier: (_) @label) (label statement_identifier: (_) @label)]

(pragma_g
  . (identifier (#match? "(?i)\\A(import|convention)\\z"))
  . (pragma_argument_association (#not-match? "(?i)ada|intrinsic"))
  . (pragma_argument_association (expression (term name: (identifier) @mention @is.foreign))))

; The private part of a package

; Not `$profile`, since what that says of an operator would go to every name here.
$hidden = [
  (_ [(function_specification name: [$name (string_literal) @it]) (procedure_specification name: $name)])
  (_ name: $name)
  (generic_package_declaration (package_declaration name: $name))
  (_ . (identifier) @it)]

(package_declaration "private" $hidden @name @is.private)
