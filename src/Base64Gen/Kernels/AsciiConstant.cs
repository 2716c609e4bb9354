namespace Base64Gen.Kernels;

/// <summary>
/// Writes and matches a constant text, such as a prefix or a line separator, up to four characters at a time.
/// The JIT folds the branches on its length, and turns the characters into immediate operands.
/// </summary>
/// <remarks>The constant is the rest of a table from <c>start</c> on, since the JIT does not see through a slice.</remarks>
internal static class AsciiConstant<TChar>
    where TChar : unmanaged
{
    /// <summary>The text has room for it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Write(ReadOnlySpan<byte> table, uint start, Span<TChar> text, nuint index)
    {
        uint length = (uint)table.Length - start;
        if (length >= 4)
        {
            if (length > 4)
                WriteFour(table, start, text, index);
            for (uint done = 4; done + 4 < length; done += 4)
                WriteFour(table, start + done, text, index + done);
            WriteFour(table, start + length - 4, text, index + length - 4);
            return;
        }

        if (length >= 2)
            WriteTwo(Unchecked.Read<byte, ushort>(table, start), text, index);
        if (length % 2 != 0)
            Unchecked.WriteChar(text, index + length - 1, Unchecked.At(table, start + length - 1));
    }

    /// <summary>The text is long enough to hold it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsAt(ReadOnlySpan<byte> table, uint start, ReadOnlySpan<TChar> text, nuint index)
    {
        uint length = (uint)table.Length - start;
        if (length >= 4)
        {
            if (length > 4 && !AreFour(table, start, text, index))
                return false;
            for (uint done = 4; done + 4 < length; done += 4)
            {
                if (!AreFour(table, start + done, text, index + done))
                    return false;
            }

            return AreFour(table, start + length - 4, text, index + length - 4);
        }

        return (length < 2 || AreTwo(Unchecked.Read<byte, ushort>(table, start), text, index))
            && (length % 2 == 0 || Unchecked.ReadChar(text, index + length - 1) == Unchecked.At(table, start + length - 1));
    }

    [MethodImpl(AggressiveInlining)]
    private static void WriteFour(ReadOnlySpan<byte> table, uint start, Span<TChar> text, nuint index)
    {
        uint four = Unchecked.Read<byte, uint>(table, start);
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
    private static bool AreFour(ReadOnlySpan<byte> table, uint start, ReadOnlySpan<TChar> text, nuint index)
    {
        uint four = Unchecked.Read<byte, uint>(table, start);
        if (typeof(TChar) == typeof(byte))
            return Unchecked.Read<TChar, uint>(text, index) == four;
        return Unchecked.Read<TChar, ulong>(text, index) == Widen(four);
    }

    [MethodImpl(AggressiveInlining)]
    private static bool AreTwo(ushort two, ReadOnlySpan<TChar> text, nuint index) => typeof(TChar) == typeof(byte)
        ? Unchecked.Read<TChar, ushort>(text, index) == two
        : Unchecked.Read<TChar, uint>(text, index) == (uint)Widen(two);

    /// <summary>Gives each of four bytes 16 bits.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ulong Widen(ulong four)
    {
        ulong pairs = (four | (four << 16)) & 0x0000FFFF0000FFFF;
        return (pairs | (pairs << 8)) & 0x00FF00FF00FF00FF;
    }
}
