namespace Base64Gen.Fuzz;

internal static class DataUriChecks
{
    private static readonly ReferenceCodec Forgiving =
        new(ReferenceSpec.Of(typeof(Codecs.Base64Lenient)) with { AliasFrom = "", AliasTo = "" });

    public static byte[][] Seeds() => [[.. "data:text/plain;charset=\"utf-8\";base64,aGk=#x"u8], [.. " DATA:;a=b,%41%zz?"u8]];

    public static void Check(string text)
    {
        ParsersAgree(text);
        ShortcutAgrees(text);

        // As a payload, unless it has a character that the URL around it gives a meaning to, or trims.
        if (!text.AsSpan().ContainsAny("%#?") && !text.Any(character => character is < ' ' and not ('\t' or '\r' or '\n')))
        {
            byte[] expected = Forgiving.Decode(text).Data;
            bool isParsed = DataUri.TryParse("data:;base64," + text, out DataUri uri);
            bool agrees = isParsed ? expected?.SequenceEqual(uri.Data) == true : expected is null;
            Require(agrees, "The payload differs from the reference's");
        }

        AsMediaType(text);
    }

    private static void ParsersAgree(string text)
    {
        bool isParsed = DataUri.TryParse(text, out DataUri tried);
        try
        {
            DataUri parsed = DataUri.Parse(text);
            bool agrees = isParsed && parsed.MediaType == tried.MediaType && parsed.Data.SequenceEqual(tried.Data);
            Require(agrees, "Parse accepts what TryParse does not");
        }
        catch (FormatException)
        {
            Require(!isParsed, "TryParse accepts what Parse does not");
        }
    }

    /// <summary>A URL may have a tab anywhere, and one inside the mark sends the text the long way.</summary>
    private static void ShortcutAgrees(string text)
    {
        bool isParsed = DataUri.TryParse("data:a/b;base64," + text, out DataUri quick);
        bool isParsedInFull = DataUri.TryParse("data:a/b;base\t64," + text, out DataUri full);
        Require(isParsed == isParsedInFull && (!isParsed || quick.Data.SequenceEqual(full.Data)), "The shortcut differs");
    }

    private static void AsMediaType(string text)
    {
        string created;
        try
        {
            created = DataUri.Create(text, [1, 2]);
        }
        catch (ArgumentException)
        {
            return;
        }

        bool isContained = !created.Any("\"'<>#\r\n".Contains) && DataUri.Parse(created).Data is [1, 2];
        Require(isContained, "A media type breaks out of its URI");
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
            throw new InvalidOperationException(otherwise);
    }
}
