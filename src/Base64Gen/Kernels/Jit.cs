namespace Base64Gen.Kernels;

/// <summary>What the kernels need to know of the JIT.</summary>
/// <remarks>
/// It inlines only so much into one method, and it inlines both sides of a branch on an alphabet's constant before it
/// drops one. It does see the constant in time if that is the last argument of a call. So a method with large branches
/// has a private twin, which takes the constant that chooses between them.
/// </remarks>
internal static class Jit
{
    /// <summary>
    /// <c>AggressiveOptimization</c>, which netstandard2.0 does not name. A kernel is made of small helpers and is
    /// slower than a plain loop until they are inlined, so it is compiled in full on its first call.
    /// </summary>
    public const MethodImplOptions Optimize = (MethodImplOptions)512;

    /// <summary>For a step that .NET 10 has room to inline. .NET 8 inlines about half as much, so there it is a call.</summary>
#if NET10_0_OR_GREATER
    public const MethodImplOptions InlineIfRoom = AggressiveInlining;
#else
    public const MethodImplOptions InlineIfRoom = NoInlining | Optimize;
#endif

    /// <summary>
    /// A zero that the JIT cannot see through. It takes a table at a known offset as a constant and loads it at every use;
    /// at this offset it keeps the table in a register, which halves the loads of a long loop.
    /// </summary>
#pragma warning disable CS0649, CA2211
    public static nuint HiddenZero;
#pragma warning restore CS0649, CA2211
}
