namespace Base64Gen.Tests;

public static class Cases
{
    /// <summary>A Debug build checks every bound but is slow, so it samples what a Release build goes through in full.</summary>
#if DEBUG
    public static bool IsSampled => true;
#else
    public static bool IsSampled => false;
#endif

    public static TheoryData<string> Declarations => [.. Zoo.Names];

    public static TheoryData<string> SampledDeclarations => [.. IsSampled ? Zoo.KernelNames : Zoo.Names];

    public static TheoryData<string> Everything => [.. Zoo.OnBothPaths(Zoo.Names)];

    public static TheoryData<string> Kernels => [.. Zoo.OnBothPaths(Zoo.KernelNames)];
}
