using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>Lays out the text of a code or of bytes: the prefix, then its symbols in groups.</summary>
internal static class GroupedText<TLayout>
    where TLayout : struct, ITextFormat
{
    public static unsafe string Write(ReadOnlySpan<byte> symbols)
    {
        // The string is filled before anyone sees it; string.Create cannot take a span before .NET 9.
        string text = new('\0', LengthFor(symbols.Length));
        fixed (char* start = text)
            Write(symbols, new Span<char>(start, text.Length));
        return text;
    }

    /// <summary>Returns the length. If there is no room it writes nothing and returns 0.</summary>
    public static int Write<TChar>(ReadOnlySpan<byte> symbols, Span<TChar> destination)
        where TChar : unmanaged
    {
        int length = LengthFor(symbols.Length);
        if (length > destination.Length)
            return 0;

        int groupLength = GroupLengthFor(symbols.Length);
        Span<TChar> rest = Append(default(TLayout).Prefix, destination);
        for (; symbols.Length > groupLength; symbols = symbols.Slice(groupLength))
        {
            rest = Append(symbols.Slice(0, groupLength), rest);
            rest = Append(default(TLayout).GroupSeparator, rest);
        }

        Append(symbols, rest);
        return length;
    }

    private static int GroupLengthFor(int symbols) => default(TLayout).GroupLength == 0 ? symbols : default(TLayout).GroupLength;

    private static int LengthFor(int symbols)
    {
        int separators = (symbols - 1) / GroupLengthFor(symbols);
        return Layout<TLayout>.PrefixLength + symbols + (separators * default(TLayout).GroupSeparator.Length);
    }

    /// <summary>Returns the room that is left.</summary>
    private static Span<TChar> Append<TChar>(ReadOnlySpan<byte> ascii, Span<TChar> room)
        where TChar : unmanaged
    {
        for (int i = 0; i < ascii.Length; i++)
            Unchecked.WriteChar(room, (uint)i, ascii[i]);
        return room.Slice(ascii.Length);
    }
}
