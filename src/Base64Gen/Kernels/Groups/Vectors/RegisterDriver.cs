using System.Numerics;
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
    public static bool Encodes
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector.IsHardwareAccelerated && (IsBitStream || SixteenByteBlocks<TAlphabet, TChar>.Suits || IsNumber);
    }

    public static bool Decodes
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector.IsHardwareAccelerated && (IsBitStream || SixteenByteBlocks<TAlphabet, TChar>.Suits || SixteenByteNumbers<TAlphabet, TChar>.Suits);
    }

    private static bool IsBitStream
    {
        [MethodImpl(AggressiveInlining)]
        get => VectorOps.IsSupported && GroupDriver<TAlphabet, TChar>.IsBits && default(TAlphabet).Radix >= 16;
    }

    private static bool IsNumber { [MethodImpl(AggressiveInlining)] get => LargeBlock<TAlphabet, TChar>.IsSixteenByteNumber; }

    [MethodImpl(AggressiveInlining)]
    public static void Encode(Vector128<byte> bytes, Span<TChar> symbols)
    {
        if (IsBitStream)
            VectorEncoder<TAlphabet, TChar>.EncodeSixteen(bytes, symbols);
        else if (IsNumber)
            RadixEncoder<TAlphabet, TChar>.WriteSixteenBytes(WordOf(bytes, 0), WordOf(bytes, 1), symbols);
        else
            SixteenByteBlocks<TAlphabet, TChar>.EncodeBlock(bytes, symbols);
    }

    /// <summary>The text has the length that <see cref="Encode"/> fills.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryDecode(ReadOnlySpan<TChar> symbols, out Vector128<byte> bytes)
    {
        if (IsBitStream)
            return VectorDecoder<TAlphabet, TChar>.TryDecodeSixteen(symbols, out bytes) && BitsEnding<TAlphabet, TChar>.TryStripEnding(symbols, out _);
        if (!IsNumber)
            return SixteenByteBlocks<TAlphabet, TChar>.TryDecodeBlock(symbols, out bytes);

        bool isNumber = SixteenByteNumbers<TAlphabet, TChar>.TryDecodeBlock(symbols, out ulong high, out ulong low);
        bytes = Vector128.Create(BigEndian.Swap(high), BigEndian.Swap(low)).AsByte();
        return isNumber;
    }

    [MethodImpl(AggressiveInlining)]
    private static ulong WordOf(Vector128<byte> bytes, int index) => BigEndian.Swap(bytes.AsUInt64().GetElement(index));
}
