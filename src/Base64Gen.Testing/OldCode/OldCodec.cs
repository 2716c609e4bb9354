using static Base64Gen.Testing.Law;

namespace Base64Gen.Testing;

/// <summary>Holds a codec to the code that it replaces.</summary>
internal sealed class OldCodec(Codec codec, Func<byte[], string> encode, Func<string, byte[]>? decode, int? byteLength)
{
    private readonly AlphabetFacts _facts = new(codec.Alphabet);

    public void Check(LawRun run)
    {
        Cases<byte[]> cases = DataCases.Thorough(_facts, byteLength);
        var cure = new Lazy<string>(() => new Cures(_facts, codec.EncodeToString, Probe.Of(cases, Encode)).ForCodec());
        run.Check(nameof(CodecLaws.CheckAgainst), () => cases, data =>
        {
            string ours = codec.EncodeToString(data);
            string? old = Encode(data).Require(ours, byteLength is null ? "If it takes only one length, pass that as byteLength." : "");
            OldText.RequireSame(ours, old, cure);
            Require(Same(Decoded(codec, ours), data), $"Both write {Show.Text(ours)}, but the codec does not read that back");
            if (decode is not null)
                OldDecoderReads(ours, data, decode);
        });
    }

    /// <summary>It gets a copy, since old code may reverse or divide its input in place.</summary>
    private OldText Encode(byte[] data) => OldText.Of(() => encode([.. data]));

    private static void OldDecoderReads(string text, byte[] data, Func<string, byte[]> decode)
    {
        string bothWrite = $"Both write {Show.Text(text)}, but the old decoder";
        byte[]? read;
        try
        {
            read = decode(text);
        }
        catch (Exception thrown)
        {
            throw new InvalidOperationException($"{bothWrite} throws {Show.Thrown(thrown)}.", thrown);
        }

        Require(Same(read, data), $"{bothWrite} reads that as {Show.Bytes(read)}");
    }
}
