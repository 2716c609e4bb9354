using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Simd;

/// <summary>An alphabet's tables as vectors.</summary>
internal static class Tables<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    /// <summary>A lane of the plan, in every lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> Planned(nuint offset) => VectorOps.Repeat(Alphabet<TAlphabet>.Planned<Vector128<byte>>(offset));

    /// <summary>Zero only if all characters are symbols.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> NonSymbols(Vector<byte> text) =>
        VectorOps.Outside(Planned(PlanLayout.Mapping.SymbolSet), text, VectorOps.HighNibbles(text));
}
