name: code-review
description: One agent makes a change, and another reviews it.
parameters:
  - { name: repo_url, required: true }
  - { name: prompt, required: true }
  - { name: provider_key }
  - { name: access_token, secret: true }
  - { name: source_branch }
  - { name: cli, default: claude-code }
  - { name: review_cli, default: codex }
steps:
  - name: execute_task
    type: task
    config:
      repo_url: '{{.Params.repo_url}}'
      provider_key: '{{.Params.provider_key}}'
      access_token: '{{.Params.access_token}}'
      source_branch: '{{.Params.source_branch}}'
      cli: '{{.Params.cli}}'
      prompt: '{{.Params.prompt}}'
  - name: code_review
    type: task
    config:
      workspace_task_ref: execute_task
      task_type: review
      cli: '{{.Params.review_cli}}'
      prompt: |
        Review the change, which was made for this request:

        {{truncate 20000 .Params.prompt}}
