#!/bin/bash
# Stands in for Claude Code in the soak, which has no processor time for the real CLI. It asks the
# model through the worker's proxy, runs the commands that it is given, prints Claude Code's events,
# and keeps a conversation that it can resume. It reads only the JSON that the soak's model writes.
# It needs Bash 4.1, whose sockets spare it a process for each request.

LC_ALL=C
id=00000000-0000-4000-8000-000000000000
folder=$HOME/.claude/projects/stand-in
address=${ANTHROPIC_BASE_URL#http://}
messages=
failures=0

# Sets REPLY to its argument as a JSON string.
quote() {
  REPLY=${1//\\/\\\\}
  REPLY=${REPLY//\"/\\\"}
  REPLY=${REPLY//$'\n'/\\n}
  REPLY=\"${REPLY//[[:cntrl:]]/ }\"
}

# Adds a message to the conversation and to its file, and prints it as an event.
record() {
  local message="{\"role\":\"$1\",\"content\":[$2]}"
  messages+=${messages:+,}$message
  printf '%s\n' "$message" >>"$folder/$id.jsonl"
  printf '{"type":"%s","message":%s}\n' "$1" "$message"
}

# Sets `response` to the whole response. Under HTTP/1.0 it comes without chunks, and then closes.
ask() {
  local body="{\"model\":\"claude-opus-5-5\",\"max_tokens\":1024,\"stream\":true,\"messages\":[$messages]}"
  response=
  exec 3<>"/dev/tcp/${address/://}" || return
  printf '%s\r\n' 'POST /v1/messages HTTP/1.0' "x-api-key: $ANTHROPIC_API_KEY" \
    'anthropic-version: 2023-06-01' 'content-type: application/json' "content-length: ${#body}" '' >&3
  printf '%s' "$body" >&3
  read -r -N 1000000 response <&3
  exec 3<&-
}

finish() {
  printf '{"type":"result","subtype":"success","is_error":%s,%s}\n' "$1" "$2"
  exit
}

read -r -N 10000000 prompt
if [[ " $* " == *' --resume '* ]]; then
  mapfile -t earlier <"$folder/$id.jsonl" || exit 1
  for message in "${earlier[@]}"; do
    # A checkpoint may have caught the last line half written.
    [[ $message == *']}' ]] && messages+=${messages:+,}$message
  done
else
  mkdir -p "$folder"
fi
quote "$prompt"
record user "{\"type\":\"text\",\"text\":$REPLY}" >/dev/null

while ask; do
  if [[ $response != *'event: message_stop'* ]]; then
    ((++failures < 5)) && continue
    break
  fi
  failures=0
  if [[ $response =~ \"text_delta\",\"text\":(\"[^\"]*\") ]]; then
    answer=${BASH_REMATCH[1]}
    record assistant "{\"type\":\"text\",\"text\":$answer}"
    finish false "\"result\":$answer"
  fi
  input=${response#*\"partial_json\":\"}
  input=${input%%\"\}\}$'\n'*}
  input=${input//\\\"/\"}
  [[ $response == *'"name":"StructuredOutput"'* ]] && finish false "\"structured_output\":$input"
  record assistant "{\"type\":\"tool_use\",\"name\":\"Bash\",\"input\":$input}"
  command=${input#\{\"command\":\"}
  quote "$(eval "${command%\"\}}" 2>&1 </dev/null)"
  record user "{\"type\":\"tool_result\",\"content\":$REPLY}"
done
quote "${response:-the proxy did not answer}"
finish true "\"result\":$REPLY"
