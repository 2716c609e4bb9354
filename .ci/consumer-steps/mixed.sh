# A project on an earlier Base64Gen also gets today's Base64Gen.StrongName, and so today's generator. It builds, and its
# texts are those that it writes on today's library.

step_mixed() {
  local mixed_feed=$work/mixed-feed
  mkdir "$mixed_feed"
  cp "$feed"/Base64Gen{,.StrongName}."$version".nupkg "$mixed_feed"

  # Release 1.1.0 is packed under a lower number, so that it is older than today's even before that is raised.
  pack_release 861127e 1.0.0
  pack_release f5aaa56 1.0.99

  local own
  for own in "$version" 1.0.0 1.0.99; do
    rm -rf "$work"/consumers/MixedVersions/{bin,obj}
    dotnet_on publish MixedVersions -p:Feed="$mixed_feed" -p:OwnVersion="$own" --output "$work/mixed-$own"
    dotnet "$work/mixed-$own/MixedVersions.dll" "$own" "$version" >"$work/mixed-$own.txt"
    cmp "$work/mixed-$version.txt" "$work/mixed-$own.txt"
  done
}

# Arguments: the commit of a release, and the version to give its package.
pack_release() {
  git cat-file -e "$1" || fail "mixed needs a clone whose history reaches $1"
  mkdir "$work/release-$1"
  git archive "$1" | tar --extract --directory "$work/release-$1"
  dotnet pack "$work/release-$1/src/Base64Gen" --output "$mixed_feed" --nologo --verbosity quiet -p:RunAnalyzers=false -p:Version="$2"
}
