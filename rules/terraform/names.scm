(comment) @comment

; Nothing below an argument declares a name.
(attribute) @opaque

$label = [(string_lit (template_literal) @it) (identifier) @it]
$described = (body (attribute . (identifier) @_key (#eq? @_key "description") (expression) @it))

(block (#not-has-ancestor? block)
  . (identifier) @_word (#eq? @_word "variable") . $label @name $described? @doc) @variable @is.input

(block (#not-has-ancestor? block)
  . (identifier) @_word (#eq? @_word "output") . $label @name $described? @doc) @variable @is.output

(block (#not-has-ancestor? block)
  . (identifier) @_word (#eq? @_word "locals") (body (attribute . (identifier) @variable)))

(block (#not-has-ancestor? block)
  . (identifier) @trait (#eq? @trait "module") . $label @name) @label

(block (#not-has-ancestor? block)
  . (identifier) @trait (#any-of? @trait "resource" "data" "ephemeral")
  . $label @value . $label @name) @label
