using System.Text.Json;

namespace Base64Gen.TestKit;

/// <summary>A class that lies over a codec, with fixed options, beside its reference. Each check throws if they differ.</summary>
public sealed class FormatSpecimen
{
    private const byte Dirt = 0xA5;

    public delegate bool TryConvert<in TFrom, TTo>(TFrom source, Span<TTo> destination, out int written);

    public static IReadOnlyList<FormatSpecimen> All { get; } =
    [
        OfAscii85("Ascii85", delimiters: false),
        OfAscii85("Ascii85 with delimiters", delimiters: true),
        new()
        {
            Name = "Base58Check",
            Encode = data => Base58Check.Encode(data),
            TryEncode = (data, room, out written) => Base58Check.TryEncode(data, room, out written),
            Decode = Base58Check.Decode,
            TryDecode = Base58Check.TryDecode,
            Validate = Base58Check.Validate,
            ReferenceEncode = ReferenceBase58Check.Encode,
            ReferenceDecode = ReferenceBase58Check.Decode,
        },
        OfBech32(Bech32Variant.Bech32, "npub"),
        OfBech32(Bech32Variant.Bech32m, "a1~!"),
    ];

    public required string Name { get; init; }

    public required Func<byte[], string> Encode { get; init; }

    public required TryConvert<byte[], char> TryEncode { get; init; }

    public required Func<string, byte[]> Decode { get; init; }

    public required TryConvert<string, byte> TryDecode { get; init; }

    public required Func<string, DecodeError> Validate { get; init; }

    public required Func<byte[], string> ReferenceEncode { get; init; }

    public required Func<string, Verdict> ReferenceDecode { get; init; }

    public static FormatSpecimen Get(string name) => All.Single(format => format.Name == name);

    public void CheckEncoding(byte[] data)
    {
        string expected = ReferenceEncode(data);
        Require(Encode(data) == expected, "encodes other text than", expected);
        Require(Fits(TryEncode, data, expected.ToCharArray(), (char)Dirt), "misuses the room for", expected);
    }

    public void CheckDecoding(string text)
    {
        Verdict expected = ReferenceDecode(text);
        DecodeError error = Validate(text);
        string difference = $"finds {error.Kind} at {error.Position}, not {expected.Kind} at {expected.Position}, in";
        Require((error.Kind, error.Position) == (expected.Kind, expected.Position), difference, text);
        if (expected.Data is not null)
        {
            Require(Decode(text).SequenceEqual(expected.Data), "decodes another array from", text);
            Require(Fits(TryDecode, text, expected.Data, Dirt), "misuses the room for the bytes of", text);
            return;
        }

        Require(!TryDecode(text, new byte[4 * text.Length], out int written) && written == 0, "decodes into a span", text);
        string message = error.ToString();
        Require(ThrownFor(text)?.Message == message, "does not throw its fault for", text);
        Require(message.All(character => character is >= ' ' and <= '~'), "puts a raw character in its message for", text);
        Require(!message.Contains("declared") && !message.Contains("Packing"), "advises a declaration for", text);
    }

    private static FormatSpecimen OfAscii85(string name, bool delimiters) => new()
    {
        Name = name,
        Encode = data => Ascii85.Encode(data, delimiters),
        TryEncode = (data, room, out written) => Ascii85.TryEncode(data, room, out written, delimiters),
        Decode = Ascii85.Decode,
        TryDecode = Ascii85.TryDecode,
        Validate = Ascii85.Validate,
        ReferenceEncode = data => delimiters ? $"<~{ReferenceAscii85.Encode(data)}~>" : ReferenceAscii85.Encode(data),
        ReferenceDecode = ReferenceAscii85.Decode,
    };

    private static FormatSpecimen OfBech32(Bech32Variant variant, string prefix)
    {
        const int MaxLength = 1 << 20;
        var reference = new ReferenceBech32(variant, MaxLength);
        return new()
        {
            Name = variant.ToString(),
            Encode = data => Bech32.Encode(prefix, data, variant, MaxLength),
            TryEncode = (data, room, out written) => Bech32.TryEncode(prefix, data, room, out written, variant, MaxLength),
            Decode = text => Bech32.Decode(text, out _, variant, MaxLength),
            TryDecode = (text, room, out written) =>
                Bech32.TryDecode(text, stackalloc char[83], out _, room, out written, variant, MaxLength),
            Validate = text => Bech32.Validate(text, variant, MaxLength),
            ReferenceEncode = data => reference.Encode(prefix, data),
            ReferenceDecode = reference.Decode,
        };
    }

    /// <summary>Exact room is enough, less is refused, and what lies past the result stays as it was.</summary>
    private static bool Fits<TFrom, TTo>(TryConvert<TFrom, TTo> convert, TFrom source, TTo[] expected, TTo dirt)
        where TTo : IEquatable<TTo>
    {
        var buffer = new TTo[expected.Length + 80];
        int[] sizes = [expected.Length, buffer.Length, Math.Max(expected.Length - 1, 0), expected.Length / 2, 0];
        return sizes.All(size =>
        {
            Array.Fill(buffer, dirt);
            bool fits = convert(source, buffer.AsSpan(0, size), out int written);
            return fits == size >= expected.Length
                && buffer.AsSpan(0, written).SequenceEqual(fits ? expected : [])
                && !buffer.AsSpan(fits ? written : size).ContainsAnyExcept(dirt);
        });
    }

    private DecodeException ThrownFor(string text)
    {
        try
        {
            Decode(text);
            return null;
        }
        catch (DecodeException thrown)
        {
            return thrown;
        }
    }

    private void Require(bool holds, string otherwise, string text)
    {
        if (!holds)
            throw new InvalidOperationException($"{Name} {otherwise} {JsonSerializer.Serialize(text)}");
    }
}
