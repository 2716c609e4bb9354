using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Bits;
using Base64Gen.Kernels.Simd;
using Layout = Base64Gen.CompilerServices.PlanLayout.BitBlocks;

namespace Base64Gen.Kernels.Blocks;

/// <summary>
/// The AVX-512 kernels for large blocks in 16, 32 or 64 symbols, as in ULID. Such a block is a bit stream that starts
/// with a few zero bits, so the planner moves the shuffles of <c>Bits</c> by as much. Both kernels return the blocks done.
/// </summary>
internal static class Avx512Blocks<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private static uint BlockBytes { [MethodImpl(AggressiveInlining)] get => (uint)default(TAlphabet).GroupBytes; }

    private static uint BlockDigits { [MethodImpl(AggressiveInlining)] get => (uint)default(TAlphabet).GroupSymbols; }

    /// <summary>A first digit this large would set one of the leading zero bits.</summary>
    private static uint FirstDigitLimit
    {
        [MethodImpl(AggressiveInlining)]
        get => 1u << (int)((8 * BlockBytes) - ((BlockDigits - 1) * BitOperations.Log2(Alphabet<TAlphabet>.Radix)));
    }

    [MethodImpl(AggressiveInlining)]
    public static nuint Encode(ReadOnlySpan<byte> source, Span<TChar> digits)
    {
        Vector512<byte> spread = Alphabet<TAlphabet>.Planned<Vector512<byte>>(Layout.Spread);
        Vector512<ulong> shifts = Vector512.Create(Alphabet<TAlphabet>.Planned<ulong>(Layout.Shifts));
        nuint blocks = (uint)source.Length / BlockBytes;
        for (nuint block = 0; block < blocks; block++)
        {
            Vector512<byte> bytes = Avx512Memory<byte>.Load(Unchecked.Slice(source, block * BlockBytes, BlockBytes), filler: default);
            Vector512<byte> text = Avx512Fields<TAlphabet>.ToSymbols(bytes, spread, shifts, Avx512Text<TAlphabet, TChar>.SymbolTable(0));
            Avx512Memory<TChar>.Store(text, Unchecked.Slice(digits, block * BlockDigits, BlockDigits));
        }

        return blocks;
    }

    [MethodImpl(AggressiveInlining)]
    public static nuint Decode(ReadOnlySpan<TChar> digits, Span<byte> destination)
    {
        // The filler wraps around to the front, as leading zeros, until the digits end with a whole word.
        Vector512<byte> toWordEnd = Vector512<byte>.Indices - Vector512.Create((byte)((0 - BlockDigits) % 8));
        Vector512<byte> gather = Alphabet<TAlphabet>.Planned<Vector512<byte>>(Layout.Gather);
        nuint blocks = (uint)digits.Length / BlockDigits;
        for (nuint block = 0; block < blocks; block++)
        {
            ReadOnlySpan<TChar> symbols = Unchecked.Slice(digits, block * BlockDigits, BlockDigits);
            Vector512<byte> text = Avx512Memory<TChar>.Load(symbols, Avx512Text<TAlphabet, TChar>.Filler);
            Vector512<byte> values = Avx512Text<TAlphabet, TChar>.Values(text);
            if (Avx512Fields<TAlphabet>.HasFault(text | values) || values.ToScalar() >= FirstDigitLimit)
                return block;

            Vector512<byte> packed = Avx512Fields<TAlphabet>.Pack(Avx512Vbmi.PermuteVar64x8(values, toWordEnd));
            Avx512Memory<byte>.Store(Avx512Vbmi.PermuteVar64x8(packed, gather), Unchecked.Slice(destination, block * BlockBytes, BlockBytes));
        }

        return blocks;
    }
}
