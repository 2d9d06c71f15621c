# Each runs as one process, since misnomer has threads of its own.
- id: misnomer-binary
  name: misnomer
  description: Checks names and pragmas. Downloads the released binary of this revision.
  entry: misnomer check --force-exclude
  language: python
  # These follow `pip install .`, and this one is read by packaging/build_backend.py.
  additional_dependencies: [--config-settings=binary=released]
  require_serial: true

- id: misnomer
  name: misnomer
  description: Checks names and pragmas. Builds misnomer from source.
  entry: misnomer check --force-exclude
  language: rust
  require_serial: true

- id: misnomer-system
  name: misnomer
  description: Checks names and pragmas. Uses the misnomer that is installed.
  entry: misnomer check --force-exclude
  language: system
  require_serial: true
