using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Bits;
using Base64Gen.Kernels.Blocks;

namespace Base64Gen.Kernels.Groups;

/// <summary>The lengths of <c>Bits</c> and <c>Blocks</c>, which do not depend on the data.</summary>
internal static class GroupLengths<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    /// <summary>The symbols that hold this many bytes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong SymbolCount(uint bytes) =>
        Alphabet<TAlphabet>.IsBits ? BitsEnding<TAlphabet, byte>.SymbolCount(bytes) : BlocksEnding<TAlphabet, byte>.SymbolCount(bytes);

    /// <summary>The most bytes that this many symbols hold.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int ByteCount(int symbols) => Alphabet<TAlphabet>.IsBits
        ? (int)BitsEnding<TAlphabet, byte>.ByteCount((uint)symbols)
        : (int)BlocksEnding<TAlphabet, byte>.ByteCount((uint)symbols);

    /// <summary>The whole text for this many bytes, with its ending and separators.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong TextLength(int bytes)
    {
        if (bytes == 0)
            return 0;

        ulong length = BitsEnding<TAlphabet, byte>.EndedLength(SymbolCount((uint)bytes));
        if (Lines<TAlphabet>.Exist)
            length += (length - 1) / Alphabet<TAlphabet>.LineLength * Lines<TAlphabet>.SeparatorLength;
        return length;
    }

    /// <summary>The bytes in a text with nothing to skip, if it is valid. If it cannot be, possibly -1.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int ExpectedBytes<TChar>(ReadOnlySpan<TChar> text)
        where TChar : unmanaged
    {
        if (text.IsEmpty || !Alphabet<TAlphabet>.IsBits)
            return ByteCount(text.Length);
        return BitsEnding<TAlphabet, TChar>.TryStripEnding(text, out uint symbols) ? ByteCount((int)symbols) : -1;
    }
}
