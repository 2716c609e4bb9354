namespace Base64Gen.TestKit;

/// <summary>Exhaustive checks of the kernels' edges. A stride above 1 samples them, for runs that are slow.</summary>
public static class Sweeps
{
    private const int Longest = 300;

    /// <summary>Bytes whose texts take the shortest vector path, a longer one, and every long loop with its tail.</summary>
    private static readonly int[] PathLengths = [16, 41, 166];

    private static readonly bool[] Sides = [true, false];

    public static string Tier => Kernels.Tier.Name;

    /// <summary>Every length of bytes and of text, with source and destination against inaccessible pages on either side.</summary>
    public static void AgainstGuardPages(Specimen specimen)
    {
        using GuardedMemory sources = new(), destinations = new();
        Codec codec = specimen.Codec;
        string longText = specimen.Reference.Encode(Specimen.RandomBytes(Longest));

        // Lengths past 384 bytes take the loop that aligns its stores.
        foreach (int length in Enumerable.Range(0, Longest + 1).Concat(Enumerable.Range(380, 100)))
        {
            byte[] data = Specimen.RandomBytes(length);
            string text = specimen.Reference.Encode(data), cut = longText[..Math.Min(length, longText.Length)];
            byte[] utf8 = Specimen.Narrow(text);
            byte[] cutData = specimen.Reference.Decode(cut).Data;
            foreach (bool atStart in Sides)
            {
                Span<char> chars = destinations.Place<char>(new char[text.Length], atStart);
                specimen.Require(codec.TryEncodeToChars(sources.Place<byte>(data, atStart), chars, out _) && chars.SequenceEqual(text), "encodes other UTF-16 than", text);
                Span<byte> bytes = destinations.Place<byte>(new byte[text.Length], atStart);
                specimen.Require(codec.TryEncodeToUtf8(sources.Place<byte>(data, atStart), bytes, out _) && bytes.SequenceEqual(utf8), "encodes other UTF-8 than", text);
                DecodeGuarded(specimen, text, data, sources, destinations, atStart);
                DecodeGuarded(specimen, cut, cutData, sources, destinations, atStart);
            }
        }
    }

    /// <summary>All 256 bytes in every position.</summary>
    public static void EveryByteInEveryLane(Specimen specimen, int stride)
    {
        foreach (string text in Texts(specimen))
        {
            for (int trial = 0; trial < text.Length * 256; trial += stride)
                Replace(specimen, text.ToCharArray(), trial / 256, (char)(trial % 256));
        }
    }

    /// <summary>All 65,536 chars in the tail positions, and in a lane of each vector path.</summary>
    public static void EveryChar(Specimen specimen, int stride)
    {
        foreach ((int path, string text) in Texts(specimen).Index())
        {
            char[] chars = text.ToCharArray();
            int[] positions = path == 1 ? [37, .. Enumerable.Range(text.Length - 4, 4)] : [9];
            foreach (int position in positions)
            {
                for (int code = 0; code <= char.MaxValue; code += stride)
                    Replace(specimen, chars, position, (char)code);
            }
        }
    }

    private static IEnumerable<string> Texts(Specimen specimen) =>
        PathLengths.Select(length => specimen.Codec.EncodeToString(Specimen.RandomBytes(length)));

    /// <summary>The reference is slow, so it is spared the characters that can only be refused.</summary>
    private static void Replace(Specimen specimen, char[] text, int position, char character)
    {
        (char original, text[position]) = (text[position], character);
        if (specimen.Reference.HasMeaning(character))
        {
            specimen.CheckDecoding(new string(text));
        }
        else
        {
            Span<byte> room = stackalloc byte[text.Length];
            bool isAccepted = specimen.Codec.TryDecodeFromChars(text, room, out _) || specimen.Codec.IsValid(text);
            if (character <= byte.MaxValue)
            {
                byte[] utf8 = System.Text.Encoding.Latin1.GetBytes(text);
                isAccepted |= specimen.Codec.TryDecodeFromUtf8(utf8, room, out _) || specimen.Codec.IsValid(utf8);
            }

            specimen.Require(!isAccepted, "accepts", isAccepted ? new string(text) : "");
        }

        text[position] = original;
    }

    private static void DecodeGuarded(Specimen specimen, string text, byte[] expected, GuardedMemory sources, GuardedMemory destinations, bool atStart)
    {
        Codec codec = specimen.Codec;
        bool isValid = expected is not null;
        byte[] empty = new byte[expected?.Length ?? codec.GetMaxDecodedLength(text.Length)];

        Span<char> chars = sources.Place<char>(text, atStart);
        Span<byte> room = destinations.Place<byte>(empty, atStart);
        bool agrees = codec.TryDecodeFromChars(chars, room, out _) == isValid && codec.IsValid(chars) == isValid && (!isValid || room.SequenceEqual(expected));

        Span<byte> utf8 = sources.Place<byte>(Specimen.Narrow(text), atStart);
        room.Clear();
        agrees &= codec.TryDecodeFromUtf8(utf8, room, out _) == isValid && codec.Validate(utf8) == default == isValid && (!isValid || room.SequenceEqual(expected));
        specimen.Require(agrees, "differs from the reference on", text);
    }
}
