using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Simd;

/// <summary>Moves 64 characters of UTF-8 or UTF-16 to and from a vector that holds a byte for each, and looks them up.</summary>
internal static class Avx512Text<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private const uint Half = Avx512Vector.Size / 2;

    /// <summary>What fills a vector after a short text: the symbol for zero, which adds no bits and is no fault.</summary>
    public static Vector512<byte> Filler { [MethodImpl(AggressiveInlining)] get => Vector512.Create(Alphabet<TAlphabet>.Symbol(0)); }

    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> Load(ReadOnlySpan<TChar> text, nuint index)
    {
        if (typeof(TChar) == typeof(byte))
            return Unchecked.Read<TChar, Vector512<byte>>(text, index);

        Vector512<ushort> first = Unchecked.Read<TChar, Vector512<ushort>>(text, index);
        Vector512<ushort> second = Unchecked.Read<TChar, Vector512<ushort>>(text, index + Half);
        return Narrow(first, second);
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

    /// <summary>Puts a vector's eighths in the order that <see cref="StoreArranged"/> takes. A loop does this once, to its table.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> Arrange(Vector512<byte> vector) => typeof(TChar) == typeof(byte)
        ? vector
        : Avx512F.PermuteVar8x64(vector.AsUInt64(), Vector512.Create(0ul, 4, 1, 5, 2, 6, 3, 7)).AsByte();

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

    /// <summary>The value or marker of each character. The lookup ignores a character's high bit, so callers test that bit too.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> Values(Vector512<byte> text) =>
        Avx512Vbmi.PermuteVar64x8x2(ValueTable(0), text, ValueTable(Avx512Vector.Size));

    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> ValueTable(nuint start) => Unchecked.Read<byte, Vector512<byte>>(default(TAlphabet).Values, start);

    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> SymbolTable(nuint zero) => Unchecked.Read<byte, Vector512<byte>>(default(TAlphabet).Symbols, zero);

    /// <summary>Narrows with saturation, so that a character past U+00FF becomes an invalid byte and never a symbol.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector512<byte> Narrow(Vector512<ushort> first, Vector512<ushort> second)
    {
        // Packing treats U+8000 and up as negative and gives NUL. That is correct only if NUL is an invalid character.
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
