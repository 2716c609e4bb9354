using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Bits;
using Base64Gen.Kernels.Blocks;
using Base64Gen.Kernels.Radix;
using Base64Gen.Kernels.Simd;

namespace Base64Gen.Kernels.Groups;

/// <summary>Converts exactly 16 bytes that stay in a register, such as a Guid's, to their symbols and back.</summary>
internal static class RegisterDriver<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private const AlphabetTraits BlockKernels = AlphabetTraits.HasSixteenByteBlocks | AlphabetTraits.HasSixteenByteNumbers;

    public static bool Suits
    {
        [MethodImpl(AggressiveInlining)]
        get => VectorOps.IsSupported
            && (GroupDriver<TAlphabet, TChar>.IsBits ? default(TAlphabet).Radix >= 16 : Alphabet<TAlphabet>.Has(BlockKernels));
    }

    [MethodImpl(AggressiveInlining)]
    public static void Encode(Vector128<byte> bytes, Span<TChar> symbols) => Encode(bytes, symbols, default(TAlphabet).Traits);

    /// <summary>The text has the length that encoding fills.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryDecode(ReadOnlySpan<TChar> symbols, out Vector128<byte> bytes) =>
        TryDecode(symbols, out bytes, default(TAlphabet).Traits);

    [MethodImpl(AggressiveInlining)]
    private static void Encode(Vector128<byte> bytes, Span<TChar> symbols, AlphabetTraits traits)
    {
        if ((traits & AlphabetTraits.HasSixteenByteBlocks) != 0)
            SixteenByteBlocks<TAlphabet, TChar>.EncodeBlock(bytes, symbols);
        else if ((traits & AlphabetTraits.HasSixteenByteNumbers) != 0)
            SixteenByteNumbers<TAlphabet, TChar>.EncodeBlock(WordOf(bytes, 0), WordOf(bytes, 1), symbols);
        else
            VectorEncoder<TAlphabet, TChar>.EncodeSixteen(bytes, symbols);
    }

    [MethodImpl(AggressiveInlining)]
    private static bool TryDecode(ReadOnlySpan<TChar> symbols, out Vector128<byte> bytes, AlphabetTraits traits)
    {
        if ((traits & AlphabetTraits.HasSixteenByteBlocks) != 0)
            return SixteenByteBlocks<TAlphabet, TChar>.TryDecodeBlock(symbols, out bytes);
        if ((traits & AlphabetTraits.HasSixteenByteNumbers) == 0)
        {
            return VectorDecoder<TAlphabet, TChar>.TryDecodeSixteen(symbols, out bytes)
                && BitsEnding<TAlphabet, TChar>.TryStripEnding(symbols, out _);
        }

        bool isNumber = SixteenByteNumbers<TAlphabet, TChar>.TryDecodeBlock(symbols, out ulong high, out ulong low);
        bytes = Vector128.Create(BigEndian.Swap(high), BigEndian.Swap(low)).AsByte();
        return isNumber;
    }

    [MethodImpl(AggressiveInlining)]
    private static ulong WordOf(Vector128<byte> bytes, int index) => BigEndian.Swap(bytes.AsUInt64().GetElement(index));
}
