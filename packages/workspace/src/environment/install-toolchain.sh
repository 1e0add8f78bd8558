#!/usr/bin/env bash
# Installs a repository's toolchain with mise. Each argument is FILE=TOOL, where TOOL is empty for a
# file that lists tools. Exports go to standard output, and notes for people to descriptor 3.
set -f

# Prints "TOOL VERSION" for each tool that a file names.
read_file() {
  local file=$1 tool=$2
  # Editors on Windows leave carriage returns and a byte order mark.
  head -c 65536 "./$file" | LC_ALL=C tr -d '\r\357\273\277\377\376\000' | sed 's/#.*//' |
    case $file in
      .tool-versions) awk 'NF > 1 { print $1, $2 }' ;;
      .sdkmanrc) sed -n 's/^ *java *= */java /p' ;;
      rust-toolchain.toml) tr -d "\"'" | sed -n 's/^ *channel *= */rust /p' ;;
      *.toml)
        tr -d "\"' \t" | awk -F= '
          /^\[/ { section = $0; next }
          section == "[tools]" && NF > 1 { name = $1 }
          section ~ /^\[tools\./ && $1 == "version" { name = substr(section, 8, length(section) - 8) }
          name {
            version = substr($0, length($1) + 2)
            sub(/^.*version=/, "", version); sub(/^\[/, "", version); sub(/[],}].*/, "", version)
            print name, (version ? version : "latest"); name = ""
          }'
        ;;
      *) awk -v tool="$tool" 'NF { print tool, $1; exit }' ;;
    esac
}

# Prints "FILE TOOL VERSION" once for each tool.
list_wanted() {
  local entry
  for entry; do read_file "${entry%=*}" "${entry#*=}" | sed "s/^/${entry%=*} /"; done |
    awk '{ sub(/^core:/, "", $2); sub(/^nodejs$/, "node", $2); sub(/^golang$/, "go", $2) }
      NF > 2 && !seen[$2]++ && ++count <= 50 { print $1, substr($2, 1, 100), substr($3, 1, 100) }'
}

# Prints the version of a tool that is on the PATH, or nothing.
find_version() {
  local ask
  case $1 in
    go) ask=(go version) ;;
    java) ask=(java -version) ;;
    python) ask=(python3 --version) ;;
    rust) ask=(rustc --version) ;;
    maven) ask=(mvn --version) ;;
    *) ask=("${1##*[:/]}" --version) ;;
  esac
  type -P -- "${ask[0]}" >/dev/null || return
  type -P timeout >/dev/null && ask=(timeout 10 "${ask[@]}")
  JAVA_TOOL_OPTIONS= "${ask[@]}" 2>&1 </dev/null | grep -oE '[0-9]+(\.[0-9]+)+|"[0-9]+"' | head -n 1 | tr -d '"'
}

# Succeeds if the version that was found is the wanted one, or a release of it.
is_match() {
  local tool=$1 wanted=$2 found=$3 line
  [ -n "$found" ] || return
  if [[ $tool = node && $wanted = lts* ]]; then
    line=$(node -p 'process.release.lts?.toLowerCase() ?? ""')
    [[ $line && ($wanted = lts || $wanted = 'lts/*' || $wanted = lts[/-]"$line") ]]
    return
  fi
  # A name such as "stable" or "system" is met by any version, and a vendor's name is left out.
  [[ $wanted =~ [0-9]+(\.[0-9]+)* ]] || return 0
  wanted=${BASH_REMATCH[0]}
  [ "$tool" = java ] && wanted=${wanted#1.} found=${found#1.}
  [[ $found. = "$wanted".* ]]
}

run_mise() {
  MISE_YES=1 NO_COLOR=1 \
    MISE_CEILING_PATHS=${PWD%/*}/ \
    MISE_IDIOMATIC_VERSION_FILE_ENABLE_TOOLS=$single_tools \
    MISE_USE_VERSIONS_HOST=${MISE_USE_VERSIONS_HOST:-0} \
    MISE_HTTP_RETRIES=${MISE_HTTP_RETRIES:-0} \
    mise "$@" </dev/null 3>&-
}

# Picks the cause out of mise's output. The first warning or error is the nearest to it.
explain() {
  local lines
  lines=$(grep -vE 'deprecated|Version: |--verbose')
  { grep -E 'https?://' <<<"$lines" | grep -E 'WARN|ERROR' || grep ERROR <<<"$lines" || echo "$lines"; } |
    head -n 1 | sed -E 's/^mise +(WARN|ERROR) +//; s#://[^/@ ]*@#://#g' | cut -c 1-300
}

wanted=$(list_wanted "$@")
single_tools=$(printf '%s\n' "${@#*=}" | grep . | sort -u | paste -sd, -)
unmet=
if type -P mise >/dev/null; then
  export MISE_TRUSTED_CONFIG_PATHS=$PWD
  if ! output=$(run_mise install 2>&1); then
    # One tool that fails stops them all, so each is tried again by itself.
    while read -r file tool version; do
      [ -n "$tool" ] || continue
      attempt=$(run_mise install -- "$tool" 2>&1) && continue
      unmet+="$file $tool $version mise could not install it: $(explain <<<"$attempt"). Add its host to sandbox.setup_hosts, or name a mirror in sandbox.env."$'\n'
    done <<<"$wanted"
    [ -n "$unmet" ] || run_mise install >/dev/null ||
      echo "mise could not install the repository's toolchain: $(explain <<<"$output")" >&3
  fi
  exports=$(MISE_OFFLINE=1 run_mise env --shell bash)
  eval "$exports"
  printf '%s\nexport MISE_TRUSTED_CONFIG_PATHS=%q\n' "$exports" "$PWD"
else
  unmet=$(sed '/./s/$/ Install mise on the worker, or put that version in sandbox.search_path./' <<<"$wanted")
fi

while read -r file tool version remedy; do
  [ -n "$tool" ] || continue
  found=$(find_version "$tool")
  is_match "$tool" "$version" "$found" ||
    echo "$file asks for $tool $version, but the PATH has ${found:-none}. $remedy" >&3
done <<<"$unmet"
exit 0
