; Visibility, linkage and `override` come from the `d` module.

(comment) @comment
(string_literal) @string

(module_declaration (module_fqn (identifier) @module .))
(imported alias: (_) @import)
(version_specification (identifier) @constant @is.version @is.dictated)

(pragma_expression (pragma) @name . [(identifier) (expression)]+ @argument) @directive
(version_condition (version) @name . (_) @argument) @directive

$attribute = [
  (at_attribute . (identifier) @annotation)
  (static) @is.static
  (abstract) @is.abstract
  (final) @is.final
  (storage_class [(const) (immutable) (type_ctor [(const) (immutable)])] @is.const)
  (storage_class (static) @is.static)
  (storage_class (enum) @is.manifest)
  (type (type_ctor [(const) (immutable)]) @is.const)]

; Types

$bases = (base_class . (_) @base)

[(class_declaration $attribute* (class) . (identifier) @name @is.class $bases*)
 (interface_declaration $attribute* (interface) . (identifier) @name @is.interface $bases*)
 (struct_declaration $attribute* (struct) . (identifier) @name @is.struct)
 (union_declaration $attribute* (union) . (identifier) @name @is.union)
 (enum_declaration $attribute* (enum) . (identifier) @name @is.enum)
 (template_declaration (template) . (identifier) @name @is.template)
 (alias_declaration (alias_initializer . (identifier) @name) @is.alias)
 (alias_declaration (type) (identifier) @name @is.alias)] @type

(at_attribute . (identifier) @mention @is.attribute)
(enum_member (identifier) @enum-member)
(anonymous_enum_member (identifier) @enum-member)

(template_parameter . (identifier) @type-parameter)
(template_parameter [(type) (alias) (this)] . (identifier) @type-parameter @is.value)

; Functions

(function_declaration $attribute* (identifier) @name (parameters)) @function
(function_declaration (identifier) @name (function_body !(_)) @is.prototype)
(constructor (this) @name @is.constructor @is.dictated) @method
[(function_literal) (unittest_declaration) (destructor) (postblit) (invariant_declaration)] @scope

(parameter (type) . (identifier) @parameter)
(function_literal (type) . (identifier) @parameter)
(function_literal . (identifier) @parameter . "=>")

; Variables

(variable_declaration $attribute* (declarator . (identifier) @name)) @variable
(auto_declaration $attribute* variable: (_) @name) @variable
(manifest_constant (manifest_declarator . (identifier) @name)) @constant

[(foreach_type (identifier) @variable)
 (if_condition (identifier) @variable "=")
 (catch_statement (type) . (identifier) @variable)]

(foreach_type !(type) (identifier) @name @is.untyped)
(label (identifier) @label)
