# A library written for the first release gives the same texts on this one, as it was compiled and compiled anew.

released_commit=861127e
released_version=1.0.0

step_upgrade() {
  local upgrade_feed=$work/upgrade-feed
  mkdir "$upgrade_feed"
  pack_release "$released_commit" "$released_version" "$upgrade_feed"
  cp "$package" "$upgrade_feed"

  pack_library "$released_version"
  write_texts "$released_version" "$released_version" released
  write_texts "$released_version" "$version" as-compiled
  expect_warning ReleasedUser B64G012

  pack_library "$version"
  expect_warning Released B64G012
  write_texts "$version" "$version" compiled-anew
  expect_warning ReleasedUser B64G012

  diff "$work"/released.txt "$work"/as-compiled.txt
  diff "$work"/released.txt "$work"/compiled-anew.txt
  echo "$(wc -l <"$work/released.txt") lines of texts are the same"

  # A project that asks for the error gets it.
  dotnet_on build Released --no-incremental -p:WarningsAsErrors=B64G012 >/dev/null || true
  grep -q 'error B64G012' "$work/Released.log" || fail "WarningsAsErrors did not make B64G012 an error"
}

# The library's own version is that of the package that it is compiled with.
pack_library() {
  dotnet_on pack Released --output "$upgrade_feed" -p:Feed="$upgrade_feed" -p:CodecVersion="$1"
}

# Arguments: the library's version, the version of Base64Gen to run it on, and a name for the output.
write_texts() {
  local built=$work/consumers/ReleasedUser/bin/Release
  rm -rf "$work"/consumers/ReleasedUser/{bin,obj}
  dotnet_on build ReleasedUser -p:Feed="$upgrade_feed" -p:LibraryVersion="$1" -p:CodecVersion="$2"
  dotnet "$built/net10.0/ReleasedUser.dll" "$1" "$2" >"$work/$3.txt"
  mono "$built/net472/ReleasedUser.exe" "$1" "$2" >>"$work/$3.txt"
}
