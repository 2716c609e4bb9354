# The README's steps, as they are written there, each on an empty package cache.

step_install() {
  local solution=$work/install/MySolution
  copy_sources "$work/install/Base64Gen"
  cp -r tests/programs/consumers/MySolution "$solution"

  RunAnalyzers=false on_empty_cache "$solution" bash -euc "$(readme_block pack)"
  readme_block config >"$solution/nuget.config"
  on_empty_cache "$solution" bash -euc "$(readme_block add)"
  expect_same_assemblies "$solution/feed" Base64Gen
  expect_same_assemblies "$solution/feed" Base64Gen.Testing

  # A colleague has the solution in another folder, and no clone.
  rm -rf "$work/install/Base64Gen" "$solution"/*/obj
  mv "$solution" "$work/colleague"
  on_empty_cache "$work/colleague" dotnet build MyApp.Tests --nologo --verbosity quiet -warnaserror
  dotnet "$work/colleague/MyApp.Tests/bin/Debug/net10.0/MyApp.Tests.dll"
}

# Prints the code block that follows the comment <!-- install: NAME -->.
readme_block() {
  sed -n "/^<!-- install: $1 -->$/,/^\`\`\`$/p" README.md | sed '1,2d;$d'
}

# Arguments: a folder, and a command to run there. Its output is shown only if it fails.
on_empty_cache() {
  if ! env --chdir="$1" NUGET_PACKAGES="$(mktemp -d -p "$work")" "${@:2}" >"$work/install.log" 2>&1; then
    cat "$work/install.log" >&2
    fail "this failed: ${*:2}"
  fi
}

# The build is deterministic: another folder, with no git and another package cache, gives the same bytes.
expect_same_assemblies() {
  local nupkg=$2.$version.nupkg
  cmp <(unzip -p "$1/$nupkg" '*.dll') <(unzip -p "$feed/$nupkg" '*.dll') || fail "$2 differs when it is built in another folder"
}
