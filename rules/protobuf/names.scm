(comment) @comment

(package (full_ident) @name) @module

[(message (message_name) @name)
 (group (message_name) @name)
 (enum (enum_name) @name @is.enum)
 (service (service_name) @name @is.service)] @type

(rpc (rpc_name) @name) @method
(enum_field . (identifier) @name (int_lit)? @value) @enum-member

[(field (identifier) @name)
 (map_field (identifier) @name)
 (oneof_field (identifier) @name)
 (oneof (identifier) @name @is.oneof)] @field
