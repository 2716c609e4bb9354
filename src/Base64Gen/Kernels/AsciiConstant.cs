namespace Base64Gen.Kernels;

/// <summary>
/// Writes and matches a constant text, such as a prefix or a line separator, up to four characters at a time.
/// The JIT folds the branches on its length, and turns the characters into immediate operands.
/// </summary>
internal static class AsciiConstant<TChar>
    where TChar : unmanaged
{
    /// <summary>The text has room for it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Write(ReadOnlySpan<byte> ascii, Span<TChar> text, nuint index)
    {
        nuint length = (uint)ascii.Length;
        if (length >= 4)
        {
            for (nuint i = 0; i + 4 < length; i += 4)
                WriteFour(Unchecked.Read<byte, uint>(ascii, i), text, index + i);
            WriteFour(Unchecked.Read<byte, uint>(ascii, length - 4), text, index + length - 4);
            return;
        }

        if (length >= 2)
            WriteTwo(Unchecked.Read<byte, ushort>(ascii, 0), text, index);
        if (length % 2 != 0)
            Unchecked.WriteChar(text, index + length - 1, Unchecked.At(ascii, length - 1));
    }

    /// <summary>The text is long enough to hold it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsAt(ReadOnlySpan<byte> ascii, ReadOnlySpan<TChar> text, nuint index)
    {
        nuint length = (uint)ascii.Length;
        if (length >= 4)
        {
            for (nuint i = 0; i + 4 < length; i += 4)
            {
                if (!AreFour(Unchecked.Read<byte, uint>(ascii, i), text, index + i))
                    return false;
            }

            return AreFour(Unchecked.Read<byte, uint>(ascii, length - 4), text, index + length - 4);
        }

        return (length < 2 || AreTwo(Unchecked.Read<byte, ushort>(ascii, 0), text, index))
            && (length % 2 == 0 || Unchecked.ReadChar(text, index + length - 1) == Unchecked.At(ascii, length - 1));
    }

    [MethodImpl(AggressiveInlining)]
    private static void WriteFour(uint four, Span<TChar> text, nuint index)
    {
        if (typeof(TChar) == typeof(byte))
            Unchecked.Write(text, index, four);
        else
            Unchecked.Write(text, index, Widen(four));
    }

    [MethodImpl(AggressiveInlining)]
    private static void WriteTwo(ushort two, Span<TChar> text, nuint index)
    {
        if (typeof(TChar) == typeof(byte))
            Unchecked.Write(text, index, two);
        else
            Unchecked.Write(text, index, (uint)Widen(two));
    }

    [MethodImpl(AggressiveInlining)]
    private static bool AreFour(uint four, ReadOnlySpan<TChar> text, nuint index) =>
        typeof(TChar) == typeof(byte) ? Unchecked.Read<TChar, uint>(text, index) == four : Unchecked.Read<TChar, ulong>(text, index) == Widen(four);

    [MethodImpl(AggressiveInlining)]
    private static bool AreTwo(ushort two, ReadOnlySpan<TChar> text, nuint index) =>
        typeof(TChar) == typeof(byte) ? Unchecked.Read<TChar, ushort>(text, index) == two : Unchecked.Read<TChar, uint>(text, index) == (uint)Widen(two);

    /// <summary>Gives each byte 16 bits:  dcba  ->  .d.c.b.a</summary>
    [MethodImpl(AggressiveInlining)]
    private static ulong Widen(ulong four)
    {
        ulong pairs = (four | (four << 16)) & 0x0000FFFF0000FFFF;
        return (pairs | (pairs << 8)) & 0x00FF00FF00FF00FF;
    }
}
