# What the packages hold.

step_contents() {
  local id
  publish Inspector
  mkdir "$work/contents"
  for id in Base64Gen Base64Gen.{StrongName,EntityFrameworkCore,OpenApi,Testing,Tool}; do
    unzip -q "$feed/$id.$version.nupkg" -d "$work/contents/$id"
    check_any_package "$id"
  done
  check_library Base64Gen
  check_library Base64Gen.StrongName
  check_notices
}

check_any_package() {
  local folder=$work/contents/$1 file
  [[ -s $folder/README.md && -s $folder/LICENSE ]] || fail "$1 lacks the README or the licence"
  ! grep -P '\]\((?!https:)' "$folder/README.md" || fail "$1 has links that lead nowhere from a package"
  grep -q '<readme>README.md<' "$folder/$1.nuspec" || fail "$1 does not declare its README"
  grep -q '<license type="expression">MIT<' "$folder/$1.nuspec" || fail "$1 does not declare its licence"
  while read -r file; do
    dotnet "$work/Inspector/Inspector.dll" "$file"
    [[ $file != "$folder"/lib/* || -s ${file%.dll}.xml ]] || fail "$file has no XML docs"
  done < <(find "$folder" -iname 'Base64Gen*.dll')
}

check_library() {
  local folder=$work/contents/$1 file framework
  for file in lib/{netstandard2.0,net8.0,net10.0}/"$1.dll" analyzers/dotnet/cs/Base64Gen.Generators.dll; do
    [[ -s $folder/$file ]] || fail "$1 lacks $file"
  done
  for framework in net8.0 net10.0; do
    grep -qF "<group targetFramework=\"$framework\" />" "$folder/$1.nuspec" || fail "$1 has dependencies on $framework"
  done
}

check_notices() {
  local folder=$work/contents/Base64Gen.Tool file
  for file in "$folder"/tools/*/any/*.dll; do
    file=$(basename "$file" .dll)
    [[ $file == Base64Gen* ]] || grep -qxF "$file" "$folder/THIRD-PARTY-NOTICES.txt" || fail "the tool has no notice for $file"
  done
}
