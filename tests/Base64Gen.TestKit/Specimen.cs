using Base64Gen.Kernels.FirstCalls;
using Base64Gen.Testing;

namespace Base64Gen.TestKit;

/// <summary>A generated codec on one path, beside the reference for its declaration. Each check throws if they differ.</summary>
public sealed class Specimen
{
    /// <summary>Fills a destination, so that a write past the result shows.</summary>
    private const byte Dirt = 0xA5;

    public Specimen(Type type, CodePath path)
    {
        Codec declared = Zoo.CodecOf(type);
        Codec twin = CodePaths.FirstCallTwin(declared);
        Name = $"{type.Name} ({path})";
        HasFirstCallCode = twin is not null;
        Codec = path == CodePath.FirstCalls ? twin : CodePaths.HandOver(declared);
        Reference = new(ReferenceSpec.Of(type));
        if (PathOf(Codec) != path)
            throw new InvalidOperationException($"{Name} is on the other path.");
    }

    public string Name { get; }

    public bool HasFirstCallCode { get; }

    public Codec Codec { get; }

    public ReferenceCodec Reference { get; }

    /// <summary>A byte for each character, so that positions stay the same. What is not ASCII stays so.</summary>
    public static byte[] Narrow(string text) => [.. text.Select(character => (byte)(character < 0x80 ? character : character | 0x80))];

    public static byte[] RandomBytes(int length, int seed = 0)
    {
        byte[] data = new byte[length];
        new Random(length + seed).NextBytes(data);
        return data;
    }

    /// <summary>The code that the codec's next call will try first.</summary>
    public static CodePath PathOf(Codec codec)
    {
        Type budget = typeof(FirstCallBudget<>).MakeGenericType(codec.Alphabet.GetType());
        bool isSpent = (bool)budget.GetProperty(nameof(FirstCallBudget<>.IsSpent)).GetValue(null);
        return isSpent ? CodePath.Kernels : CodePath.FirstCalls;
    }

    public void CheckEncoding(byte[] data)
    {
        string expected = Reference.Encode(data);
        Require(Codec.EncodeToString(data) == expected, "encodes other text than", expected);
        Require(Codec.EncodeToUtf8(data).SequenceEqual(Narrow(expected)), "encodes other UTF-8 than", expected);
        Require(Codec.DecodeFromChars(expected).SequenceEqual(data), "decodes other bytes from", expected);
    }

    public void CheckDecoding(string text)
    {
        Verdict expected = Reference.Decode(text);
        byte[] utf8 = Narrow(text);
        foreach (DecodeError error in new[] { Codec.Validate(text), Codec.Validate(utf8) })
        {
            if ((error.Kind, error.Position) != (expected.Kind, expected.Position))
                Require(false, $"finds {error.Kind} at {error.Position}, not {expected.Kind} at {expected.Position}, in", text);
        }

        byte[] room = new byte[text.Length];
        bool Matches(bool isValid, int written) =>
            expected.Data is null
                ? !isValid
                : isValid && room.AsSpan(0, written).SequenceEqual(expected.Data) && !room.AsSpan(written).ContainsAnyExcept(Dirt);

        Array.Fill(room, Dirt);
        Require(Matches(Codec.TryDecodeFromChars(text, room, out int written), written), "decodes other bytes from UTF-16", text);
        Array.Fill(room, Dirt);
        Require(Matches(Codec.TryDecodeFromUtf8(utf8, room, out written), written), "decodes other bytes from UTF-8", text);
        Require(expected.Data is null || Codec.DecodeFromChars(text).SequenceEqual(expected.Data), "decodes another array from", text);
    }

    public void Require(bool holds, string otherwise, string text)
    {
        if (!holds)
            throw new InvalidOperationException($"{Name} {otherwise} {System.Text.Json.JsonSerializer.Serialize(text)}");
    }
}
