using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Simd;

/// <summary>Moves UTF-8 or UTF-16 text to and from 512-bit vectors that hold a byte per character.</summary>
internal static class Avx512Text<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private const uint Half = Avx512Memory.Size / 2;

    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> Load(ReadOnlySpan<TChar> text, nuint index) =>
        typeof(TChar) == typeof(byte)
            ? Unchecked.Read<TChar, Vector512<byte>>(text, index)
            : Narrow(Unchecked.Read<TChar, Vector512<ushort>>(text, index), Unchecked.Read<TChar, Vector512<ushort>>(text, index + Half));

    /// <summary>Loads up to a vector of characters, and fills the rest with the symbol for zero.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> LoadFirst(ReadOnlySpan<TChar> text, nuint index, nuint count)
    {
        if (typeof(TChar) == typeof(byte))
            return Avx512Memory.LoadFirst(text, index, count, Vector512.Create(Alphabet<TAlphabet>.Symbol(0)));

        Vector512<ushort> filler = Vector512.Create((ushort)Alphabet<TAlphabet>.Symbol(0));
        return count <= Half
            ? Narrow(Avx512Memory.LoadFirst(text, index, count, filler.AsByte()).AsUInt16(), filler)
            : Narrow(Unchecked.Read<TChar, Vector512<ushort>>(text, index), Avx512Memory.LoadFirst(text, index + Half, count - Half, filler.AsByte()).AsUInt16());
    }

    [MethodImpl(AggressiveInlining)]
    public static void Store(Vector512<byte> symbols, Span<TChar> text, nuint index)
    {
        if (typeof(TChar) == typeof(byte))
        {
            Unchecked.Write(text, index, symbols);
        }
        else
        {
            Unchecked.Write(text, index, Avx512BW.ConvertToVector512UInt16(symbols.GetLower()));
            Unchecked.Write(text, index + Half, Avx512BW.ConvertToVector512UInt16(symbols.GetUpper()));
        }
    }

    /// <summary>Puts the eighths of a vector in the order that <see cref="StoreArranged"/> takes. A loop does this once, to its table.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> Arrange(Vector512<byte> vector) =>
        typeof(TChar) == typeof(byte) ? vector : Avx512F.PermuteVar8x64(vector.AsUInt64(), Vector512.Create(0ul, 4, 1, 5, 2, 6, 3, 7)).AsByte();

    /// <summary>Widens within lanes, which is cheaper than across them.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void StoreArranged(Vector512<byte> symbols, Span<TChar> text, nuint index)
    {
        if (typeof(TChar) == typeof(byte))
        {
            Unchecked.Write(text, index, symbols);
        }
        else
        {
            Unchecked.Write(text, index, Avx512BW.UnpackLow(symbols, default));
            Unchecked.Write(text, index + Half, Avx512BW.UnpackHigh(symbols, default));
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreFirst(Vector512<byte> symbols, Span<TChar> text, nuint index, nuint count)
    {
        if (typeof(TChar) == typeof(byte))
        {
            Avx512Memory.StoreFirst(symbols, text, index, count);
        }
        else if (count <= Half)
        {
            Avx512Memory.StoreFirst(Avx512BW.ConvertToVector512UInt16(symbols.GetLower()).AsByte(), text, index, count);
        }
        else
        {
            Unchecked.Write(text, index, Avx512BW.ConvertToVector512UInt16(symbols.GetLower()));
            Avx512Memory.StoreFirst(Avx512BW.ConvertToVector512UInt16(symbols.GetUpper()).AsByte(), text, index + Half, count - Half);
        }
    }

    /// <summary>The value or marker of each character. The high bit of a character is dropped, so callers test it too.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> Values(Vector512<byte> text) => Avx512Vbmi.PermuteVar64x8x2(ValueTable(0), text, ValueTable(Avx512Memory.Size));

    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> ValueTable(nuint start) => Unchecked.Read<byte, Vector512<byte>>(default(TAlphabet).Values, start);

    /// <summary>Narrows with saturation, so that a character past U+00FF becomes an invalid byte and never a symbol.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector512<byte> Narrow(Vector512<ushort> first, Vector512<ushort> second)
    {
        // Packing takes U+8000 and up as negative and gives NUL, which is fine unless NUL means something.
        if (Alphabet<TAlphabet>.Value(0) != Marker.Invalid)
        {
            first = Vector512.Min(first, Vector512.Create((ushort)byte.MaxValue));
            second = Vector512.Min(second, Vector512.Create((ushort)byte.MaxValue));
        }

        // It works lane by lane, so the eighths of the two inputs alternate.
        Vector512<byte> packed = Avx512BW.PackUnsignedSaturate(first.AsInt16(), second.AsInt16());
        return Avx512F.PermuteVar8x64(packed.AsUInt64(), Vector512.Create(0ul, 2, 4, 6, 1, 3, 5, 7)).AsByte();
    }
}
