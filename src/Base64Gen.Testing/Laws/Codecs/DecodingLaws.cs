using static Base64Gen.Testing.Law;

namespace Base64Gen.Testing;

/// <summary>The laws that start from text, valid or not.</summary>
internal static class DecodingLaws
{
    public static void Canonical(Codec codec, string text)
    {
        byte[] room = new byte[text.Length];
        if (!codec.TryDecodeFromChars(text, room, out int written))
            return;

        var facts = new AlphabetFacts(codec.Alphabet);
        string rewritten = codec.EncodeToString(room.AsSpan(0, written));
        Require(Spelling.IsSame(text, rewritten, facts), "It is accepted, but its bytes encode to other text");
    }

    public static void TryMethodsNeverThrow(Codec codec, string text)
    {
        byte[] utf8 = Narrow(text);
        foreach (int size in new[] { 0, text.Length / 2, text.Length })
        {
            codec.TryDecodeFromChars(text, new byte[size], out _);
            codec.TryDecodeFromUtf8(utf8, new byte[size], out _);
        }

        Require(codec.IsValid(text) == (codec.Validate(text).Kind == DecodeErrorKind.None), "IsValid and Validate disagree");
        Require(codec.IsValid(utf8) == (codec.Validate(utf8).Kind == DecodeErrorKind.None), "IsValid and Validate disagree on UTF-8");
    }

    public static void EntryPointsAgree(Codec codec, string text)
    {
        byte[] utf8 = Narrow(text);
        byte[] room = new byte[text.Length];
        byte[]? data = Decoded(codec, text);
        DecodeError error = codec.Validate(text);
        Require(codec.Validate(utf8) == error, "UTF-8 has another verdict");
        Require(Same(codec.TryDecodeFromChars(text, room, out int written) ? room[..written] : null, data), "TryDecodeFromChars disagrees");
        Require(Same(codec.TryDecodeFromUtf8(utf8, room, out written) ? room[..written] : null, data), "TryDecodeFromUtf8 disagrees");
        Require(Same(codec.IsValid(utf8, out int length) ? room[..length] : null, data), "IsValid disagrees");

        (string Name, Func<byte[]> Decode)[] throwing =
        [
            ("DecodeFromUtf8", () => codec.DecodeFromUtf8(utf8)),
            ("DecodeFromChars", () => room[..codec.DecodeFromChars(text, room)]),
            ("The decoding stream", () => ReadAll(codec.CreateDecodingStream(new StringReader(text)))),
            ("Decoding in place", () => utf8[..codec.DecodeFromUtf8InPlace(utf8)]),
        ];
        foreach ((string name, Func<byte[]> decode) in throwing)
        {
            try
            {
                Require(Same(decode(), data), name + " disagrees");
            }
            catch (DecodeException thrown)
            {
                Require(thrown.Error == error, name + " reports another fault");
            }
        }
    }

    private static byte[] ReadAll(Stream stream)
    {
        using var bytes = new MemoryStream();
        using (stream)
            stream.CopyTo(bytes);
        return bytes.ToArray();
    }
}
