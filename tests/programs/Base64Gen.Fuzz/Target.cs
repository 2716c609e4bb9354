using System.Runtime.InteropServices;
using System.Text;

namespace Base64Gen.Fuzz;

/// <summary>An input is a byte that picks a reader, a byte that picks the form and read size, and a text.</summary>
internal static class Target
{
    /// <summary>The reference is quadratic and knows no limit.</summary>
    private const int LongestText = 700;

    private static readonly Reader[] Readers =
    [
        .. Zoo.OnBothPaths(Zoo.Names).Select(OfCodec),
        .. FormatSpecimen.All.Select(OfFormat),
        new("data-uris", () => Latin1(DataUriChecks.Seeds()), input => DataUriChecks.Check(input.Text)),
        new("ids", () => Latin1(IdChecks.Seeds()), input => IdChecks.Check(input.Text)),
    ];

    public static string[] Parts => [.. Readers.Select(reader => reader.Part).Distinct()];

    public static IEnumerable<byte[]> Seeds(string[] parts) =>
        from entry in Readers.Index()
        where entry.Item.IsIn(parts)
        from seed in entry.Item.Seeds()
        select (byte[])[checked((byte)entry.Index), .. seed];

    /// <summary>An input for another part is passed over, so that a finding replays the same whatever its run was aimed at.</summary>
    public static void Run(byte[] input, string[] parts)
    {
        if (input.Length is < 2 or > LongestText)
            return;

        Reader reader = Readers[input[0] % Readers.Length];
        if (reader.IsIn(parts))
            reader.Check(new Input(Form: input[1], Bytes: input[2..]));
    }

    private static IEnumerable<byte[]> Latin1(IEnumerable<byte[]> texts) => texts.Select(text => (byte[])[0, .. text]);

    private static Reader OfFormat(FormatSpecimen format) => new(
        FormatChecks.PartOf(format),
        () => Latin1([FormatChecks.Seed(format)]),
        input => FormatChecks.Check(format, input.Text, input.Bytes));

    private static Reader OfCodec(string name) =>
        new("codecs", () => CodecSeeds(Zoo.Get(name).Codec), input => CheckCodec(Zoo.Get(name), input));

    private static byte[][] CodecSeeds(Codec codec) =>
    [
        [2, .. codec.EncodeToUtf8(Specimen.RandomBytes(4))],
        [40, .. codec.EncodeToUtf8(Specimen.RandomBytes(130))],
        [7, .. Encoding.Unicode.GetBytes(codec.EncodeToString(Specimen.RandomBytes(50)))],
    ];

    private static void CheckCodec(Specimen specimen, Input input)
    {
        specimen.CheckDecoding(input.Text);
        specimen.CheckEncoding(input.Bytes);
        CheckStream(specimen, input.Text, readSize: 1 + (input.Form / 2));
    }

    private static void CheckStream(Specimen specimen, string text, int readSize)
    {
        Verdict expected = specimen.Reference.Decode(text);
        using var bytes = new MemoryStream();
        using Stream stream = specimen.Codec.CreateDecodingStream(new Trickle(Specimen.Narrow(text), readSize));
        try
        {
            stream.CopyTo(bytes);
            specimen.Require(expected.Data?.SequenceEqual(bytes.ToArray()) == true, "streams other bytes from", text);
        }
        catch (DecodeException thrown)
        {
            specimen.Require((thrown.Error.Kind, thrown.Error.Position) == (expected.Kind, expected.Position), "streams to another fault in", text);
            specimen.Require(thrown.Message.All(character => character is >= ' ' and <= '~'), "puts a raw character in its message for", text);
        }
    }

    /// <summary>A run is aimed at readers by the name of their part. With no names it takes all.</summary>
    private sealed record Reader(string Part, Func<IEnumerable<byte[]>> Seeds, Action<Input> Check)
    {
        public bool IsIn(string[] parts) => parts.Length == 0 || parts.Contains(Part);
    }

    private sealed record Input(byte Form, byte[] Bytes)
    {
        public string Text { get; } = Form % 2 == 0 ? Encoding.Latin1.GetString(Bytes) : new(MemoryMarshal.Cast<byte, char>(Bytes));
    }

    private sealed class Trickle(byte[] text, int readSize) : MemoryStream(text)
    {
        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, readSize));
    }
}
