name: Test lrun
description: Runs the tests that need only the command.
inputs:
  lrun:
    description: Its path.
    required: true
runs:
  using: composite
  steps:
    - name: Put a recent bash and the GNU tools first
      if: runner.os == 'macOS'
      shell: bash
      run: |
        brew install bash coreutils gnu-sed grep
        for tools in coreutils gnu-sed grep; do echo "$(brew --prefix "$tools")/libexec/gnubin" >>"$GITHUB_PATH"; done
        echo "$(brew --prefix)/bin" >>"$GITHUB_PATH"
    - shell: bash
      run: bash tests/packages/portable.sh "$COMMAND"
      env:
        COMMAND: ${{ inputs.lrun }}
