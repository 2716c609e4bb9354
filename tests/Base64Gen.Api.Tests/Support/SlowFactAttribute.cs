namespace Base64Gen.Api.Tests.Support;

/// <summary>A test that runs only in Release, since the kernels are very slow without the optimizer.</summary>
public sealed class SlowFactAttribute : FactAttribute
{
#if DEBUG
    public SlowFactAttribute() => Skip = "Runs with -c Release.";
#endif
}
