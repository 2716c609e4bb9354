# The packages for EF Core and OpenAPI, beside the plain library and beside the signed one.

step_web() {
  local signed
  for signed in false true; do
    dotnet_on build Web -p:Signed=$signed
    expect_warning Web B64G030
    dotnet "$work/consumers/Web/bin/Release/net10.0/Web.dll"
  done
}
