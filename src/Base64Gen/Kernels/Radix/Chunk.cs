using System.Buffers.Binary;
using Base64Gen.CompilerServices;
using Layout = Base64Gen.CompilerServices.PlanLayout.Radix;

namespace Base64Gen.Kernels.Radix;

/// <summary>The constants of a chunk: the most digits whose range stays below 2^63. Big numbers are worked a chunk at a time.</summary>
internal static class Chunk<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    public static uint Digits { [MethodImpl(AggressiveInlining)] get => Alphabet<TAlphabet>.Planned<byte>(Layout.ChunkDigits); }

    public static ulong Range { [MethodImpl(AggressiveInlining)] get => Word(Layout.ChunkRange); }

    /// <summary>The low half of 2^128 / <see cref="Range"/>.</summary>
    public static ulong ReciprocalLow { [MethodImpl(AggressiveInlining)] get => Word(Layout.Reciprocal); }

    /// <summary>The high half, which is below 256.</summary>
    public static ulong ReciprocalHigh { [MethodImpl(AggressiveInlining)] get => Word(Layout.Reciprocal + sizeof(ulong)); }

    /// <summary>The radix to a power of at most <see cref="Digits"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong Power(nuint exponent) => Word(Layout.Powers + (exponent * sizeof(ulong)));

    /// <summary>No number of this many bytes has more digits.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong MaxDigits(uint bytes) =>
        ((bytes * Word(Layout.DigitsPerByte)) + (1u << Layout.RatioFractionBits) - 1) >> Layout.RatioFractionBits;

    /// <summary>
    /// How many digits 2^exponent has, for an exponent below 64. The ratio is rounded, but no such power of 2 is close enough to a
    /// power of the radix for that to change the result.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static uint DigitsOfBit(uint exponent) => (uint)((exponent * Word(Layout.DigitsPerByte)) >> (Layout.RatioFractionBits + 3)) + 1;

    /// <summary>For <c>Blocks</c>: the digits that are written for a block of this size.</summary>
    [MethodImpl(AggressiveInlining)]
    public static uint BlockDigits(uint bytes)
    {
        nuint table = Layout.Powers + ((Digits + 1) * sizeof(ulong));
        ushort digits = Alphabet<TAlphabet>.Planned<ushort>(table + ((nuint)bytes * sizeof(ushort)));
        return BitConverter.IsLittleEndian ? digits : BinaryPrimitives.ReverseEndianness(digits);
    }

    [MethodImpl(AggressiveInlining)]
    private static ulong Word(nuint offset)
    {
        ulong word = Alphabet<TAlphabet>.Planned<ulong>(offset);
        return BitConverter.IsLittleEndian ? word : BinaryPrimitives.ReverseEndianness(word);
    }
}
