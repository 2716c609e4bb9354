# The steps of .ci/run. To add one, write step_NAME here and put NAME in a lane there.

feed=artifacts/feed

step_install() {
  local packages=(qemu-user libc6-arm64-cross libstdc++6-arm64-cross mono-devel clang zlib1g-dev unzip git postgresql)
  command -v node >/dev/null || packages+=(nodejs)
  if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${packages[@]}" >/dev/null
  fi
}

# The only step that runs the analyzers and the style rules.
step_build() {
  dotnet build -warnaserror
}

# The README's commands. They run every test project of the solution, in Debug and on the processor's widest tier.
step_test() {
  dotnet run --project src/Base64Gen.Sample
  BASE64GEN_EXPECTED_TIER=$(bash .ci/tiers widest) dotnet test
}

step_release() {
  dotnet build -warnaserror --configuration Release -p:RunAnalyzers=false
  rm -rf "$feed"
  dotnet pack --configuration Release --no-build --output "$feed"
}

# White space and the order of usings. A plain dotnet format would also run all the build's analyzers again.
step_format() {
  needs build
  dotnet format whitespace --verify-no-changes --no-restore
  dotnet format style --verify-no-changes --no-restore --diagnostics IMPORTS
}

step_inlining() {
  bash .ci/inlining
}

step_arm64() {
  needs install
  bash .ci/arm64
}

step_tiers() {
  needs build release
  bash .ci/tiers
}

# An oversized number is refused before memory is taken for it.
step_heap() {
  needs release
  test_release_build Base64Gen.Tests --filter An_oversized_number -e DOTNET_GCHeapHardLimit=0x4000000
}

# What the Debug run of the API's tests leaves out: the first-call code, and inputs of up to 2 GiB.
step_api() {
  needs release
  test_release_build Base64Gen.Api.Tests --settings tests/Base64Gen.Api.Tests/first-calls.runsettings --filter FullyQualifiedName!~.Docs.
}

step_postgres() {
  needs install build
  bash .ci/postgres
}

step_consumers() {
  needs install release
  bash .ci/consumers "$feed"
}

step_tool() {
  needs release
  bash .ci/tool "$feed"
}

# Arguments: a test project, and options. Naming the assembly keeps MSBuild out of the checkout, where another lane may be building.
test_release_build() {
  dotnet test "tests/$1/bin/Release/net10.0/$1.dll" "${@:2}" -- RunConfiguration.TreatNoTestsAsError=true
}
