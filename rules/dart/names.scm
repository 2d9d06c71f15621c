[(comment) (documentation_comment)] @comment

(import_specification alias: (_) @import)

(annotation name: (_) @name (#eq? @name "pragma") (annotation_arguments (string_literal) @argument)) @directive

$annotation = (annotation name: (_) @it)

; Types

[(class_declaration $annotation* @annotation name: (_) @name)
 (class_declaration (mixin_application_class (identifier) @name))
 (mixin_declaration name: (_) @name)
 (enum_declaration $annotation* @annotation name: (_) @name)
 (extension_declaration name: (_) @name @is.extension)
 (extension_type_declaration $annotation* @annotation name: (extension_type_name . (identifier) @name))
 (type_alias (type_identifier) @name @is.alias)] @type

(extension_declaration !name class: (_) @name) @type @is.repeated
(class_declaration name: (_) @name superclass: (superclass type: (type . (type_identifier) @base)))
(type_parameter name: (_) @type-parameter)
(enum_entry $annotation* @annotation name: (_) @name) @enum-member
(extension_type_name "." . (identifier) @name) @method @is.constructor
(extension_type_representation name: (_) @field)
(record_type_field name: (_) @field)

; Functions

$function = (function_signature name: (_) @it)
$accessor = [(getter_signature name: (_) @it) (setter_signature name: (_) @it)]
$constructor = [
  (constructor_signature "." . (identifier) @it)
  (constant_constructor_signature "." . (identifier) @it)
  (factory_constructor_signature "." . (identifier) @it)
  (redirecting_factory_constructor_signature name: "." . name: (identifier) @it)]

; Operators and unnamed constructors have parameters and locals too.
$any = [$function $accessor $constructor]
$named = [(declaration $any) (method_declaration (method_signature $any))]
[(function_expression) (function_type) (member_declaration !$named)] @scope

[(function_declaration $annotation* @annotation $function @name)
 (external_function_declaration $function @name @is.foreign)
 (local_function_declaration $function @name)
 (member_declaration $annotation* @annotation (declaration (external)? @is.foreign $function @name))
 (member_declaration (method_declaration $annotation* @annotation (method_signature $function @name)))] @function

[(getter_declaration $accessor @name)
 (setter_declaration $accessor @name)
 (member_declaration $annotation* @annotation (declaration (external)? @is.foreign $accessor @name))
 (member_declaration (method_declaration $annotation* @annotation (method_signature $accessor @name)))] @property

[(member_declaration (declaration (external)? @is.foreign $constructor @name))
 (member_declaration (method_declaration (method_signature $constructor @name)))] @method @is.constructor

; `this.x` and `super.x` repeat a name.
(formal_parameter (identifier) @parameter)
(formal_parameter [(field_formal_parameter name: (_) @name) (super_formal_parameter name: (_) @name)]) @parameter @is.repeated
(typed_identifier name: (_) @parameter)

; Values

$values = [
  (static_final_declaration_list (static_final_declaration name: (_) @it))
  (initialized_identifier_list (initialized_identifier name: (_) @it))
  (identifier_list (identifier) @it)]

(top_level_variable_declaration $annotation* @annotation "const"? @is.const $values @name) @variable
(member_declaration
  $annotation* @annotation
  (declaration (external)? @is.foreign "const"? @is.const $values @name @is.member)) @field

(initialized_variable_declaration
  "const"? @is.const
  name: (_) @name
  (initialized_identifier name: (_) @name)*) @variable
(for_statement name: (_) @variable)
(catch_clause exception: (_) @variable stack_trace: (_)? @variable)

(variable_pattern name: (_) @variable)
; In `:name`, it is that of a field.
$bound = [
  (variable_pattern name: (_) @it)
  (null_check_pattern $bound)
  (null_assert_pattern $bound)
  (cast_pattern $bound)]
([(record_pattern ":" . $bound @name) (object_pattern ":" . $bound @name)] @is.dictated)
