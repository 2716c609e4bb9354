using System.Reflection;

namespace Base64Gen.TestKit;

/// <summary>A generated codec beside the reference for the same declaration. Each check throws if they differ.</summary>
public sealed class Specimen(Type type)
{
    public string Name => type.Name;

    public Codec Codec { get; } = (Codec)type.GetProperty("Instance", BindingFlags.Public | BindingFlags.Static).GetValue(null);

    public ReferenceCodec Reference { get; } = new(ReferenceSpec.Of(type));

    /// <summary>A byte for each character, so that positions stay the same. What is not ASCII stays so.</summary>
    public static byte[] Narrow(string text) => [.. text.Select(character => (byte)(character < 0x80 ? character : character | 0x80))];

    public static byte[] RandomBytes(int length, int seed = 0)
    {
        byte[] data = new byte[length];
        new Random(length + seed).NextBytes(data);
        return data;
    }

    public void CheckEncoding(byte[] data)
    {
        string expected = Reference.Encode(data);
        Require(Codec.EncodeToString(data) == expected && Codec.EncodeToUtf8(data).SequenceEqual(Narrow(expected)), "encodes other text than", expected);
    }

    public void CheckDecoding(string text)
    {
        Verdict expected = Reference.Decode(text);
        byte[] utf8 = Narrow(text), room = new byte[text.Length];
        foreach (DecodeError error in new[] { Codec.Validate(text), Codec.Validate(utf8) })
            Require((error.Kind, error.Position) == (expected.Kind, expected.Position), $"finds {error.Kind} at {error.Position}, not {expected.Kind} at {expected.Position}, in", text);

        bool Matches(bool isValid, int written) => isValid == (expected.Data is not null) && (!isValid || room.AsSpan(0, written).SequenceEqual(expected.Data));
        Require(Matches(Codec.TryDecodeFromChars(text, room, out int written), written), "decodes other bytes from UTF-16", text);
        Array.Clear(room);
        Require(Matches(Codec.TryDecodeFromUtf8(utf8, room, out written), written), "decodes other bytes from UTF-8", text);
        Require(expected.Data is null || Codec.DecodeFromChars(text).SequenceEqual(expected.Data), "decodes another array from", text);
    }

    public void Require(bool holds, string otherwise, string text)
    {
        if (!holds)
            throw new InvalidOperationException($"{Name} {otherwise} {System.Text.Json.JsonSerializer.Serialize(text)}");
    }
}
