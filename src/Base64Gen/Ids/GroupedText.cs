using Base64Gen.CompilerServices;

namespace Base64Gen.Ids;

/// <summary>Lays out the text of a code: the prefix, then its symbols in groups.</summary>
internal static class GroupedText<TLayout>
    where TLayout : struct, ITextFormat
{
    public static unsafe string Write(ReadOnlySpan<byte> symbols)
    {
        int groupLength = default(TLayout).GroupLength == 0 ? symbols.Length : default(TLayout).GroupLength;
        int separators = (symbols.Length - 1) / groupLength;
        int length = Layout<TLayout>.PrefixLength + symbols.Length + (separators * default(TLayout).GroupSeparator.Length);

        // The string is filled before anyone sees it; string.Create cannot take a span before .NET 9.
        string code = new('\0', length);
        fixed (char* start = code)
        {
            Span<char> rest = Append(default(TLayout).Prefix, new Span<char>(start, length));
            for (; symbols.Length > groupLength; symbols = symbols.Slice(groupLength))
            {
                rest = Append(symbols.Slice(0, groupLength), rest);
                rest = Append(default(TLayout).GroupSeparator, rest);
            }

            Append(symbols, rest);
        }

        return code;
    }

    /// <summary>Returns the room that is left.</summary>
    private static Span<char> Append(ReadOnlySpan<byte> ascii, Span<char> room)
    {
        for (int i = 0; i < ascii.Length; i++)
            room[i] = (char)ascii[i];
        return room.Slice(ascii.Length);
    }
}
