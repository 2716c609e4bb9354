namespace Base64Gen.Fuzz;

internal static class DataUriChecks
{
    private static readonly ReferenceCodec Forgiving = new(ReferenceSpec.Of(typeof(Codecs.Base64Lenient)) with { AliasFrom = "", AliasTo = "" });

    public static void Check(string text)
    {
        ParsersAgree(text);

        // As a payload, unless it has a character that the URL around it gives a meaning to, or trims.
        if (!text.AsSpan().ContainsAny("%#?") && !text.Any(character => character is < ' ' and not ('\t' or '\r' or '\n')))
        {
            byte[] expected = Forgiving.Decode(text).Data;
            bool isParsed = DataUri.TryParse("data:;base64," + text, out DataUri uri);
            Require(isParsed ? expected?.SequenceEqual(uri.Data) == true : expected is null, "The payload differs from the reference's");
        }

        AsMediaType(text);
    }

    private static void ParsersAgree(string text)
    {
        bool isParsed = DataUri.TryParse(text, out DataUri tried);
        try
        {
            DataUri parsed = DataUri.Parse(text);
            Require(isParsed && parsed.MediaType == tried.MediaType && parsed.Data.SequenceEqual(tried.Data), "Parse accepts what TryParse does not");
        }
        catch (FormatException)
        {
            Require(!isParsed, "TryParse accepts what Parse does not");
        }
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

        Require(!created.Any("\"'<>#\r\n".Contains) && DataUri.Parse(created).Data is [1, 2], "A media type breaks out of its URI");
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
            throw new InvalidOperationException(otherwise);
    }
}
