# The ways in which a project comes by the library.

step_library() {
  publish LibraryUser
  dotnet "$work/LibraryUser/LibraryUser.dll"
}

step_signed() {
  publish Signed
  expect_warning Signed B64G012
  mono "$work/Signed/Signed.exe"
}

step_both() {
  local named
  for named in Neither Base64Gen Base64Gen.StrongName; do
    rm -rf "$work"/consumers/BothPackages/obj
    publish BothPackages -p:Named="$named"
    dotnet "$work/BothPackages/BothPackages.dll" "${named/Neither/Base64Gen}"
  done
}

step_clone() {
  copy_sources "$work/clone"
  publish Clone -p:CloneRoot="$work/clone" -p:RunAnalyzers=false
  dotnet "$work/Clone/Clone.dll"
}
