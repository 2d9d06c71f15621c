name: misnomer
description: Checks names and pragmas in many languages.

inputs:
  args:
    description: Further flags and paths for `misnomer check`, separated by spaces.
    default: ""

runs:
  using: composite
  steps:
    - id: download
      shell: bash
      run: |
        for python in python3 python; do
          if "$python" -I -c 'import sys; sys.exit(sys.version_info < (3, 8))' 2> /dev/null; then
            exec "$python" -BE -X utf8 "$GITHUB_ACTION_PATH/packaging/action.py"
          fi
        done
        echo "::notice title=misnomer::Using a build from source: the download needs Python 3.8"

    # A revision that has no release is built, and the binary is cached.
    - id: source
      if: steps.download.outputs.released != 'true'
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        digest=$(find Cargo.toml Cargo.lock build.rs src rules -type f | sort | xargs git hash-object | git hash-object --stdin)
        echo "digest=$digest" >> "$GITHUB_OUTPUT"

    - id: cache
      if: steps.download.outputs.released != 'true'
      uses: actions/cache@v4
      with:
        path: ${{ runner.temp }}/misnomer
        key: misnomer-${{ runner.os }}-${{ runner.arch }}-${{ steps.source.outputs.digest }}

    - if: steps.download.outputs.released != 'true' && steps.cache.outputs.cache-hit != 'true'
      shell: bash
      # In the workspace, the project's own toolchain and Cargo settings would count.
      working-directory: ${{ runner.temp }}
      run: |
        rustup toolchain install 1.95 --profile minimal --no-self-update
        cargo +1.95 install --force --locked --path "$GITHUB_ACTION_PATH" --root "$RUNNER_TEMP/misnomer"

    # The input goes through the environment, so that it is never read as shell code.
    - shell: bash
      env:
        ARGS: ${{ inputs.args }}
      run: |
        read -r -a args <<< "${ARGS//$'\n'/ }"
        "$RUNNER_TEMP/misnomer/bin/misnomer" check --format github "${args[@]}"
