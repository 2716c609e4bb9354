namespace Base64Gen.Kernels;

internal static class Jit
{
    /// <summary>
    /// <c>AggressiveOptimization</c>, which netstandard2.0 does not name. A kernel is made of small helpers and is
    /// slower than a plain loop until they are inlined, so it is compiled in full on its first call.
    /// </summary>
    public const MethodImplOptions Optimize = (MethodImplOptions)512;
}
