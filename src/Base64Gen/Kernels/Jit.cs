namespace Base64Gen.Kernels;

internal static class Jit
{
    /// <summary>
    /// <c>AggressiveOptimization</c>, which netstandard2.0 does not name. A kernel is made of small helpers and is
    /// slower than a plain loop until they are inlined, so it is compiled in full on its first call.
    /// </summary>
    public const MethodImplOptions Optimize = (MethodImplOptions)512;

    /// <summary>
    /// A zero that the JIT cannot see through. It takes a table at a known offset as a constant and loads it at every use;
    /// at this offset it keeps the table in a register, which halves the loads of a long loop.
    /// </summary>
#pragma warning disable CS0649, CA2211
    public static nuint HiddenZero;
#pragma warning restore CS0649, CA2211
}
