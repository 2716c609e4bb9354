# The examples of docs/testing.md, under xunit and FsCheck.Xunit.

step_properties() {
  dotnet_on test Properties
  grep -q 'Passed!.*Total: *10,' "$work/Properties.log" || fail "the project Properties did not run its 10 tests"
}
