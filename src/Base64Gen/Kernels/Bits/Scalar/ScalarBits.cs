using System.Buffers.Binary;
using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Bits;

/// <summary>
/// The scalar kernels. A word holds the bits of 8 symbols: from the top down, or under <c>LowFirst</c> from the bottom up.
/// </summary>
internal static class ScalarBits<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private const uint WordSymbols = 8;

    private static bool LowFirst { [MethodImpl(AggressiveInlining)] get => Alphabet<TAlphabet>.Has(AlphabetTraits.LowFirst); }

    private static int Bits { [MethodImpl(AggressiveInlining)] get => Alphabet<TAlphabet>.Bits; }

    [MethodImpl(NoInlining | Jit.Optimize)]
    public static void Encode(ReadOnlySpan<byte> source, Span<TChar> symbols)
    {
        nuint length = (uint)source.Length;
        nuint read = 0;
        nuint written = 0;
        for (; read + sizeof(ulong) <= length; read += (uint)Bits, written += WordSymbols)
        {
            ulong word = InStreamOrder(Unchecked.Read<byte, ulong>(source, read));
            WriteFour(word, 0, symbols, written);
            WriteFour(word, 4, symbols, written);
        }

        if (read == length)
            return;

        ulong rest = 0;
        for (nuint index = length; index > read;)
        {
            ulong next = Unchecked.At(source, --index);
            rest = LowFirst ? (rest << 8) | next : (rest >> 8) | (next << 56);
        }

        WriteRest(rest, symbols, written);
    }

    /// <summary>Returns the length of <paramref name="symbols"/>, or of the whole groups before one that is not clean.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint Decode(ReadOnlySpan<TChar> symbols, Span<byte> destination)
    {
        nuint length = (uint)symbols.Length;
        nuint read = 0;
        nuint written = 0;
        for (; read + WordSymbols <= length; read += WordSymbols, written += (uint)Bits)
        {
            uint seen = 0;
            ulong first = ReadFour(symbols, read, ref seen);
            ulong second = ReadFour(symbols, read + 4, ref seen);
            if (seen >= Marker.First)
                break;

            ulong word = LowFirst ? first | (second << (4 * Bits)) : ((first << (4 * Bits)) | second) << (64 - (8 * Bits));
            WriteWord(word, destination, written);
        }

        for (; read < length; read += Alphabet<TAlphabet>.GroupSymbols, written += Alphabet<TAlphabet>.GroupBytes)
        {
            nuint end = length - read < Alphabet<TAlphabet>.GroupSymbols ? length : read + Alphabet<TAlphabet>.GroupSymbols;
            if (!TryDecodeGroup(symbols, read, end, destination, written))
                return read;
        }

        return length;
    }

    /// <summary>Decodes one group, whole or short.</summary>
    [MethodImpl(AggressiveInlining)]
    private static bool TryDecodeGroup(ReadOnlySpan<TChar> symbols, nuint read, nuint end, Span<byte> destination, nuint written)
    {
        int bits = Bits;
        bool lowFirst = LowFirst;
        uint seen = 0;
        ulong word = 0;
        for (nuint index = end; index > read + 2;)
        {
            ulong value = Scan<TAlphabet, TChar>.Digit(symbols, --index, ref seen);
            word = lowFirst ? (word << bits) | value : (word >> bits) | (value << (64 - bits));
        }

        // Every group has two symbols and a byte, so those need no loop.
        ulong first = Scan<TAlphabet, TChar>.Digit(symbols, read, ref seen);
        ulong second = Scan<TAlphabet, TChar>.Digit(symbols, read + 1, ref seen);
        word = lowFirst
            ? first | (second << bits) | (word << (2 * bits))
            : (first << (64 - bits)) | (second << (64 - (2 * bits))) | (word >> (2 * bits));
        if (seen >= Marker.First)
            return false;

        nuint stop = written + ((end - read) * (uint)bits / 8);
        do
        {
            Unchecked.Write(destination, written, (byte)(lowFirst ? word : word >> 56));
            word = lowFirst ? word >> 8 : word << 8;
        }
        while (++written < stop);
        return true;
    }

    /// <summary>Fills the destination from <paramref name="written"/> on. Even one byte takes two symbols.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void WriteRest(ulong word, Span<TChar> symbols, nuint written)
    {
        Unchecked.WriteChar(symbols, written, SymbolOf(word, 0));
        Unchecked.WriteChar(symbols, written + 1, SymbolOf(word, 1));
        for (written += 2; written < (uint)symbols.Length; written++)
        {
            Unchecked.WriteChar(symbols, written, SymbolOf(word, 2));
            word = LowFirst ? word >> Bits : word << Bits;
        }
    }

    /// <summary>Converts a word from the byte order of memory to the order that this class works in, or back.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ulong InStreamOrder(ulong word) =>
        LowFirst == BitConverter.IsLittleEndian ? word : BinaryPrimitives.ReverseEndianness(word);

    [MethodImpl(AggressiveInlining)]
    private static byte SymbolOf(ulong word, int index)
    {
        int bits = Bits;
        return Alphabet<TAlphabet>.Symbol((nuint)(word >> (LowFirst ? index * bits : 64 - ((index + 1) * bits))) & ((1u << bits) - 1));
    }

    [MethodImpl(AggressiveInlining)]
    private static void WriteFour(ulong word, int first, Span<TChar> symbols, nuint written)
    {
        Unchecked.WriteChar(symbols, written + (uint)first, SymbolOf(word, first));
        Unchecked.WriteChar(symbols, written + (uint)first + 1, SymbolOf(word, first + 1));
        Unchecked.WriteChar(symbols, written + (uint)first + 2, SymbolOf(word, first + 2));
        Unchecked.WriteChar(symbols, written + (uint)first + 3, SymbolOf(word, first + 3));
    }

    [MethodImpl(AggressiveInlining)]
    private static uint ReadFour(ReadOnlySpan<TChar> symbols, nuint read, ref uint seen)
    {
        uint a = Scan<TAlphabet, TChar>.Digit(symbols, read, ref seen);
        uint b = Scan<TAlphabet, TChar>.Digit(symbols, read + 1, ref seen);
        uint c = Scan<TAlphabet, TChar>.Digit(symbols, read + 2, ref seen);
        uint d = Scan<TAlphabet, TChar>.Digit(symbols, read + 3, ref seen);
        return LowFirst
            ? a | (b << Bits) | (c << (2 * Bits)) | (d << (3 * Bits))
            : (a << (3 * Bits)) | (b << (2 * Bits)) | (c << Bits) | d;
    }

    /// <summary>Stores a word's 1 to 6 bytes and no more, in pieces of 4, 2 and 1.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void WriteWord(ulong word, Span<byte> destination, nuint written)
    {
        word = InStreamOrder(word);
        if ((Bits & 4) != 0)
            Unchecked.Write(destination, written, (uint)BytesAt(word, 0, 4));
        if ((Bits & 2) != 0)
            Unchecked.Write(destination, written + (uint)(Bits & 4), (ushort)BytesAt(word, Bits & 4, 2));
        if ((Bits & 1) != 0)
            Unchecked.Write(destination, written + (uint)(Bits & 6), (byte)BytesAt(word, Bits & 6, 1));
    }

    [MethodImpl(AggressiveInlining)]
    private static ulong BytesAt(ulong word, int offset, int size) =>
        word >> (8 * (BitConverter.IsLittleEndian ? offset : 8 - offset - size));
}
