name: CodeForge review
description: Reviews a pull request with Claude Code or Codex, in a sandbox and with no server.

inputs:
  anthropic-api-key:
    description: The key for Claude Code. Give this or the next.
  openai-api-key:
    description: The key for Codex.
  github-token:
    description: 'It needs `contents: read`, and `pull-requests: write` to post.'
    default: ${{ github.token }}
  post:
    description: Whether to post the review on the pull request.
    default: 'true'
  fail-on:
    description: The least severity that fails the job. One of critical, major, minor, suggestion and never.
    default: never
  instructions:
    description: What the reviewer is to look at.
  cli:
    description: claude-code or codex. Unset, the one that `.codeforge.yml` names, or that has a key.
  model:
    description: Unset, the one that `.codeforge.yml` names, or the CLI's own.
  format:
    description: The form of the report. One of sarif, json, codequality, markdown and text.
    default: sarif
  sandbox:
    description: required, auto or off.
    default: required

outputs:
  report:
    description: The path of the report.
    value: ${{ steps.review.outputs.report }}

runs:
  using: composite
  steps:
    # In the action's own folder, so that no file of the pull request has a say in it.
    - id: install
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        npm run -s setup -- '--filter=!@codeforge/testkit' '--filter=!@codeforge/tests'

    # A runner of your own is yours to set up, and is left as it is.
    - id: sandbox
      if: runner.os == 'Linux' && runner.environment == 'github-hosted' && inputs.sandbox != 'off'
      shell: bash
      run: |
        if ! command -v bwrap > /dev/null; then
          sudo apt-get update -qq
          sudo apt-get install -y -qq bubblewrap
        fi
        if [ -e /proc/sys/kernel/apparmor_restrict_unprivileged_userns ]; then
          sudo sysctl -qw kernel.apparmor_restrict_unprivileged_userns=0
        fi

    - id: review
      shell: bash
      env:
        CODEFORGE_CLI__CLAUDE_CODE__API_KEY: ${{ inputs.anthropic-api-key }}
        CODEFORGE_CLI__CODEX__API_KEY: ${{ inputs.openai-api-key }}
        CODEFORGE_SANDBOX__MODE: ${{ inputs.sandbox }}
        GITHUB_TOKEN: ${{ inputs.github-token }}
        REVIEW_POST: ${{ inputs.post }}
        REVIEW_FAIL_ON: ${{ inputs.fail-on }}
        REVIEW_INSTRUCTIONS: ${{ inputs.instructions }}
        REVIEW_CLI: ${{ inputs.cli }}
        REVIEW_MODEL: ${{ inputs.model }}
        REVIEW_FORMAT: ${{ inputs.format }}
      run: |
        # Outside the checkout, a job for no pull request fails, and does not pass as "no changes".
        cd "$(mktemp -d "$RUNNER_TEMP/codeforge-XXXXXX")"
        report=$PWD/report
        if [ "$REVIEW_FORMAT" = sarif ]; then report=$report.sarif; fi
        echo "report=$report" >> "$GITHUB_OUTPUT"
        args=(--format="$REVIEW_FORMAT" --output="$report" --fail-on="$REVIEW_FAIL_ON")
        case $REVIEW_POST in
          true) args+=(--post) ;;
          false) ;;
          *) echo 'The input "post" must be true or false.' >&2; exit 2 ;;
        esac
        exec node "$GITHUB_ACTION_PATH/apps/cli/bin/codeforge.js" review "${args[@]}" \
          ${REVIEW_INSTRUCTIONS:+"--instructions=$REVIEW_INSTRUCTIONS"} \
          ${REVIEW_CLI:+"--cli=$REVIEW_CLI"} ${REVIEW_MODEL:+"--model=$REVIEW_MODEL"}
