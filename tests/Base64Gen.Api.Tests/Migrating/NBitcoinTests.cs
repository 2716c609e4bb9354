using NBitcoin.DataEncoders;

namespace Base64Gen.Api.Tests.Migrating;

public class NBitcoinTests
{
    private static readonly Bech32Encoder Encoder = new("test"u8.ToArray()) { SquashBytes = true, StrictLength = false };

    [Fact]
    public void Base58Check_writes_and_accepts_the_same_texts()
    {
        var random = new Random(1);
        foreach (byte[] payload in Peer.Inputs.Concat(Peer.Inputs.Select(bytes => (byte[])[0, 0, .. bytes])))
        {
            string text = Encoders.Base58Check.EncodeData(payload);
            Assert.Equal(text, Base58Check.Encode(payload));
            Assert.Equal(payload, Base58Check.Decode(text));

            string edited = Edit(text, random);
            Assert.Equal(Peer.Read(Encoders.Base58Check.DecodeData, edited), Peer.Read(Base58Check.Decode, edited));
        }
    }

    [Theory]
    [InlineData(Bech32Variant.Bech32)]
    [InlineData(Bech32Variant.Bech32m)]
    public void Bech32_writes_and_accepts_the_same_texts(Bech32Variant variant)
    {
        var random = new Random(2);
        Bech32EncodingType type = variant == Bech32Variant.Bech32 ? Bech32EncodingType.BECH32 : Bech32EncodingType.BECH32M;
        foreach (byte[] data in Peer.Inputs)
        {
            string text = Encoder.EncodeData(data, type);
            Assert.Equal(text, Bech32.Encode("test", data, variant, int.MaxValue));
            Assert.All(new[] { text, text.ToUpperInvariant(), text.Length <= 90 ? Edit(text, random) : text }, each => Assert.Equal(
                Peer.Read(read => Encoder.DecodeDataRaw(read, out _), each),
                Peer.Read(read => Bech32.Decode(read, out _, variant, int.MaxValue), each)));
        }
    }

    [Fact]
    public void It_reads_either_variant_but_only_its_own_prefix_and_we_the_reverse()
    {
        string otherVariant = Bech32.Encode("test", [1], Bech32Variant.Bech32m);
        Assert.Equal([1], Encoder.DecodeDataRaw(otherVariant, out _));
        Assert.Equal(DecodeErrorKind.BadChecksum, Bech32.Validate(otherVariant).Kind);

        string otherPrefix = Bech32.Encode("rest", [1]);
        Assert.Throws<FormatException>(() => Encoder.DecodeDataRaw(otherPrefix, out _));
        Assert.Equal([1], Bech32.Decode(otherPrefix, out _));
    }

    [Fact]
    public void It_trims_Base58Check_and_we_do_not()
    {
        string text = $" {Base58Check.Encode([1])} ";

        Assert.Equal([1], Encoders.Base58Check.DecodeData(text));
        Assert.Equal(DecodeErrorKind.InvalidSymbol, Base58Check.Validate(text).Kind);
    }

    private static string Edit(string text, Random random)
    {
        int place = random.Next(text.Length);
        return text.Remove(place, random.Next(2)).Insert(place, "qp1Q0z".Substring(random.Next(6), random.Next(2)));
    }
}
