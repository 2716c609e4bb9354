using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;

namespace Base64Gen.Kernels.Bits;

/// <summary>
/// Encodes in 16 symbols. A step is four instructions, so a call would cost more than a whole hash does, and this is
/// inlined into the caller. It uses few helpers, since the JIT allows a small caller only a little inlining.
/// </summary>
internal static class HexEncoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Returns false, and writes nothing, if the source is under 16 bytes, there is no room or the spans may overlap.</summary>
    [MethodImpl(Jit.InlineIfRoom)]
    public static bool TryEncode(ReadOnlySpan<byte> source, Span<TChar> destination)
    {
        nuint length = (uint)source.Length;
        if (length < VectorOps.LaneSize || 2 * length > (uint)destination.Length || Unchecked.MayOverlap<TChar>(source, destination))
            return false;

        // The last step is moved back to end with the source.
        Vector<byte> symbols = VectorOps.Repeat(Unchecked.Read<byte, Vector128<byte>>(default(TAlphabet).Symbols, 0));
        nuint stepBytes = (uint)Vector<ushort>.Count;
        nuint lastStart = length - stepBytes;
        nuint read = 0;
        do
        {
            EncodeStep(symbols, source, read, destination);
            read += stepBytes;
        }
        while (read < lastStart);

        EncodeStep(symbols, source, lastStart, destination);
        return true;
    }

    /// <summary>
    /// <code>
    /// widened        ........hhhhllll
    /// times 0x1001   llll....hhhhllll
    /// shifted        ....llll....hhhh
    /// </code>
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static void EncodeStep(Vector<byte> symbols, ReadOnlySpan<byte> source, nuint read, Span<TChar> destination)
    {
        Vector<ushort> bytes = Vector<byte>.Count == 32
            ? Avx2.ConvertToVector256Int16(Unchecked.Read<byte, Vector128<byte>>(source, read)).AsUInt16().AsVector()
            : Vector128.WidenLower(Vector128.CreateScalarUnsafe(Unchecked.Read<byte, ulong>(source, read)).AsByte()).AsVector();
        Vector<byte> values = Vector.AsVectorByte((bytes * 0x1001) >>> 4);
        VectorText<TAlphabet, TChar>.Store(VectorOps.Shuffle(symbols, values), destination, 2 * read);
    }
}
