name: knowledge-update
description: Writes what agents should know of a repository under .codeforge/, and opens a pull request.
parameters:
  - { name: repo_url, required: true }
  - { name: provider_key, required: true }
  - { name: focus }
  - { name: cli }
steps:
  - name: analyze_repo
    type: task
    config:
      repo_url: '{{.Params.repo_url}}'
      provider_key: '{{.Params.provider_key}}'
      cli: '{{.Params.cli}}'
      task_type: plan
      prompt: |
        Work out what a new contributor must know of this repository: what it is for, how it is built
        and tested, its parts and how data flows through them, and the conventions that its code keeps.
        Name files. Say where the notes under .codeforge/, if there are any, have become wrong.
        {{- if .Params.focus}}

        Look most closely at: {{.Params.focus}}
        {{- end}}
  - name: update_knowledge
    type: task
    config:
      workspace_task_ref: analyze_repo
      cli: '{{.Params.cli}}'
      prompt: |
        Update the repository's notes for agents.

        Write .codeforge/OVERVIEW.md, .codeforge/ARCHITECTURE.md and .codeforge/CONVENTIONS.md, and change
        no other file. Every later run is given them, so keep each under 150 lines. Keep what is still
        true, and check each claim of this analysis against the code:

        {{truncate 20000 .Steps.analyze_repo.result}}
  - name: create_pr
    type: action
    if: .Steps.update_knowledge.has_changes
    config:
      kind: create_pr
      task_step_ref: update_knowledge
      title: 'docs: update the notes for agents'
