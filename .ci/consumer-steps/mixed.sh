# A project on an earlier Base64Gen also gets today's Base64Gen.StrongName, and so today's generator. It builds, and its
# texts are those that it writes on today's library.

step_mixed() {
  local mixed_feed=$work/mixed-feed
  mkdir "$mixed_feed"
  cp "$feed"/Base64Gen{,.StrongName}."$version".nupkg "$mixed_feed"
  pack_release 861127e 1.0.0 "$mixed_feed"
  pack_release f5aaa56 1.1.0 "$mixed_feed"

  local own
  for own in "$version" 1.0.0 1.1.0; do
    rm -rf "$work"/consumers/MixedVersions/{bin,obj}
    dotnet_on publish MixedVersions -p:Feed="$mixed_feed" -p:OwnVersion="$own" --output "$work/mixed-$own"
    dotnet "$work/mixed-$own/MixedVersions.dll" "$own" "$version" >"$work/mixed-$own.txt"
    cmp "$work/mixed-$version.txt" "$work/mixed-$own.txt"
  done
}
