using System.Buffers;
using Base64Gen.CompilerServices;
using static Base64Gen.Testing.Law;

namespace Base64Gen.Testing;

/// <summary>The laws that start from bytes.</summary>
internal static class EncodingLaws
{
    public static void RoundTrip(Codec codec, byte[] data)
    {
        Require(Same(codec.DecodeFromChars(codec.EncodeToString(data)), data), "Its UTF-16 text decodes to other bytes");
        Require(Same(codec.DecodeFromUtf8(codec.EncodeToUtf8(data)), data), "Its UTF-8 text decodes to other bytes");
    }

    public static void Lengths(Codec codec, byte[] data)
    {
        string text = codec.EncodeToString(data);
        int most = codec.GetMaxEncodedLength(data.Length);
        bool isExact = !new AlphabetFacts(codec.Alphabet).Has(AlphabetTraits.Number);
        bool isBounded = isExact ? text.Length == most : text.Length <= most;
        Require(isBounded, $"The text has {text.Length} characters, but GetMaxEncodedLength gives {most}");
        Require(codec.GetMaxDecodedLength(text.Length) >= data.Length, "GetMaxDecodedLength is too small");
        Require(codec.IsValid(text, out int length) && length == data.Length, "IsValid gives another length");
    }

    public static void OutputStaysInAlphabet(Codec codec, byte[] data)
    {
        var facts = new AlphabetFacts(codec.Alphabet);
        string text = codec.EncodeToString(data);
        if (facts.LineLength > 0 && text.Length > 0)
        {
            string[] lines = text.Split(facts.Separator);
            bool lastFits = lines[^1].Length > 0 && lines[^1].Length <= facts.LineLength;
            Require(lastFits && lines[..^1].All(line => line.Length == facts.LineLength), "A line has the wrong length");
            text = string.Concat(lines);
        }

        if (facts.Has(AlphabetTraits.WritesPadding))
            text = text.TrimEnd(facts.PaddingChar);
        else if (facts.Has(AlphabetTraits.CountDigit) && text is [.., >= '0' and <= '9'])
            text = text[..^1];
        Require(text.All(facts.Symbols.Contains), "The text has a character that is no symbol");
    }

    public static void EntryPointsAgree(Codec codec, byte[] data)
    {
        string text = codec.EncodeToString(data);
        byte[] utf8 = Narrow(text);
        byte[] bytes = new byte[text.Length];
        char[] chars = new char[text.Length];
        Require(text == new string(codec.EncodeToChars(data)) && Same(codec.EncodeToUtf8(data), utf8), "The array forms give other text");
        Require(codec.EncodeToChars(data, chars) == text.Length && text == new string(chars), "EncodeToChars gives other text");
        Require(codec.EncodeToUtf8(data, bytes) == text.Length && Same(bytes, utf8), "EncodeToUtf8 gives other text");

        data.CopyTo(bytes, 0);
        bool fits = codec.TryEncodeToUtf8InPlace(bytes, data.Length, out int written);
        Require(fits && written == text.Length && Same(bytes, utf8), "Encoding in place gives other text");

        var buffer = new ArrayBufferWriter<byte>();
        codec.EncodeToUtf8(data, buffer);
        Require(buffer.WrittenSpan.SequenceEqual(utf8), "Encoding to a buffer writer gives other text");

        using var writer = new StringWriter();
        using (Stream stream = codec.CreateEncodingStream(writer, leaveOpen: true))
            stream.Write(data);
        Require(writer.ToString() == text, "The encoding stream gives other text");
    }
}
