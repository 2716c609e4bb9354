using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels;

/// <summary>The measures of a full line, for an alphabet that has lines.</summary>
internal static class Lines<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    public static bool Exist { [MethodImpl(AggressiveInlining)] get => default(TAlphabet).LineLength != 0; }

    /// <summary>The bytes that a line encodes.</summary>
    public static uint Bytes
    {
        [MethodImpl(AggressiveInlining)]
        get => (uint)(default(TAlphabet).LineLength / default(TAlphabet).GroupSymbols * default(TAlphabet).GroupBytes);
    }

    /// <summary>The characters from the start of one line to the start of the next.</summary>
    public static uint Stride { [MethodImpl(AggressiveInlining)] get => (uint)default(TAlphabet).LineLength + SeparatorLength; }

    public static uint SeparatorLength { [MethodImpl(AggressiveInlining)] get => (uint)default(TAlphabet).Punctuation.Length - 1; }

    /// <summary>How many lines a kernel can write with their separators, if its loads and stores for one reach this far.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint CountWithin(int sourceLength, nuint readReach, int textLength, nuint writeReach)
    {
        readReach = readReach > Bytes ? readReach : Bytes;
        writeReach = writeReach > Stride ? writeReach : Stride;
        if ((uint)sourceLength < readReach || (uint)textLength < writeReach)
            return 0;
        return 1 + Math.Min(((uint)sourceLength - (uint)readReach) / Bytes, ((uint)textLength - (uint)writeReach) / Stride);
    }

    [MethodImpl(AggressiveInlining)]
    public static void WriteSeparator<TChar>(Span<TChar> text, nuint index)
        where TChar : unmanaged => AsciiConstant<TChar>.Write(default(TAlphabet).Punctuation, 1, text, index);

    /// <summary>The text is long enough to hold it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsSeparator<TChar>(ReadOnlySpan<TChar> text, nuint index)
        where TChar : unmanaged => AsciiConstant<TChar>.IsAt(default(TAlphabet).Punctuation, 1, text, index);
}
