namespace Base64Gen.TestKit;

/// <summary>Ascii85 a character at a time.</summary>
public static class ReferenceAscii85
{
    private static readonly ReferenceCodec Digits = new(new(string.Concat(Enumerable.Range('!', 85).Select(code => (char)code)))
    {
        Packing = Packing.Blocks,
        BlockBytes = 4,
        TruncateLastBlock = true,
        AllowTrailingBits = true,
    });

    public static string Encode(byte[] data) =>
        string.Concat(data.Chunk(4).Select(block => block is [0, 0, 0, 0] ? "z" : Digits.Encode(block)));

    public static Verdict Decode(string text)
    {
        int[] places = [.. Enumerable.Range(0, text.Length).Where(index => !" \t\r\n\f\0".Contains(text[index]))];
        string kept = string.Concat(places.Select(index => text[index]));
        bool isOpened = kept.StartsWith("<~", StringComparison.Ordinal);
        Verdict Fault(DecodeErrorKind kind, int index) => new(null, kind, index < places.Length ? places[index] : text.Length);

        List<byte> data = [];
        int groupStart = isOpened ? 2 : 0;
        int next = groupStart;
        for (; next < kept.Length && kept[next] != '~'; next++)
        {
            bool isZeroBlock = kept[next] == 'z' && next == groupStart;
            if (!isZeroBlock && !Digits.HasMeaning(kept[next]))
                return Fault(DecodeErrorKind.InvalidSymbol, next);
            if (!isZeroBlock && next < groupStart + 4)
                continue;
            if (Digits.Decode(isZeroBlock ? "!!!!!" : kept.Substring(groupStart, 5)).Data is not { } block)
                return Fault(DecodeErrorKind.Overflow, groupStart);
            data.AddRange(block);
            groupStart = next + 1;
        }

        string ending = kept[next..];
        if (ending == "~" || (ending == "" && isOpened))
            return Fault(DecodeErrorKind.InvalidLength, kept.Length);
        if (ending is [_, not '>', ..])
            return Fault(DecodeErrorKind.InvalidSymbol, next);

        Verdict last = Digits.Decode(kept[groupStart..next]);
        if (last.Data is null)
            return Fault(last.Kind, last.Kind == DecodeErrorKind.Overflow ? groupStart : kept.Length);
        return ending.Length > 2 ? Fault(DecodeErrorKind.InvalidSymbol, next + 2) : new([.. data, .. last.Data]);
    }
}
