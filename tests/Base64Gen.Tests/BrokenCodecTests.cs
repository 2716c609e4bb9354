using System.Buffers;
using Base64Gen.CompilerServices;
using Base64Gen.Dispatch;
using Base64Gen.Testing;
using FsCheck;
using FsCheck.Fluent;

namespace Base64Gen.Tests;

/// <summary>Each law fails on a codec that is broken in its way, and holds on the same codec unbroken.</summary>
public class BrokenCodecTests
{
    private static readonly Codec Sound = Codecs.Base64.Instance;

    [Theory]
    [InlineData(nameof(CodecLaws.RoundTrip))]
    [InlineData(nameof(CodecLaws.Lengths))]
    [InlineData(nameof(CodecLaws.OutputStaysInAlphabet))]
    [InlineData(nameof(CodecLaws.CanonicalDecoding))]
    [InlineData(nameof(CodecLaws.TryMethodsNeverThrow))]
    [InlineData(nameof(CodecLaws.EntryPointsAgree))]
    [InlineData(nameof(CodecLaws.AnyCuttingAgrees))]
    [InlineData(nameof(CodecLaws.ExactAndShortBuffers))]
    [InlineData(nameof(CodecLaws.NoAllocation))]
    public void A_law_fails_on_a_codec_that_breaks_it(string law)
    {
        var property = typeof(CodecLaws).GetMethod(law).CreateDelegate<Func<Codec, Property>>();
        property(Breaking(null)).Check(CodecProperties.Seeded(100));
        Assert.Contains("Falsifiable", Assert.ThrowsAny<Exception>(() => property(Breaking(law)).Check(CodecProperties.Seeded(100))).Message);
        Assert.Throws<CodecLawException>(() => CodecLaws.Check(Breaking(law), seed: 1));
    }

    [Fact]
    public void A_failure_is_shrunk_and_its_seed_replays_it()
    {
        Codec broken = Breaking(nameof(CodecLaws.RoundTrip));
        CodecLawException failure = Assert.Throws<CodecLawException>(() => CodecLaws.Check(broken));
        Assert.Equal(nameof(CodecLaws.RoundTrip), failure.Law);
        Assert.Contains("Convert.FromHexString(\"0000000000\")", failure.Message);
        Assert.Contains($"seed: {failure.Seed}", failure.Message);
        Assert.Equal(failure.Message, Assert.Throws<CodecLawException>(() => CodecLaws.Check(broken, failure.Seed)).Message);
    }

    /// <summary>The kernels are made for a struct type, and the generated one is private.</summary>
    private static Codec Breaking(string law)
    {
        object Make(Type generic) => Activator.CreateInstance(generic.MakeGenericType(Sound.Alphabet.GetType()), [law]);
        return new Codec((CodecMethods)Make(typeof(BrokenCore<>)), Sound.Utf8, (SpanMethods<char>)Make(typeof(BrokenChars<>)));
    }

    private sealed class BrokenCore<T>(string law) : CodecMethodsFor<T>
        where T : struct, IAlphabet
    {
        public override int GetMaxEncodedLength(int bytesLength) => base.GetMaxEncodedLength(bytesLength) + (law == nameof(CodecLaws.Lengths) ? 1 : 0);

        public override string EncodeToString(ReadOnlySpan<byte> source) =>
            base.EncodeToString(source).Replace('+', law == nameof(CodecLaws.OutputStaysInAlphabet) ? '-' : '+');
    }

    private sealed class BrokenChars<T>(string law) : SpanMethodsFor<T, char>
        where T : struct, IAlphabet
    {
        public override byte[] Decode(ReadOnlySpan<char> source) =>
            base.Decode(source) is var data && law == nameof(CodecLaws.RoundTrip) && data.Length > 4 ? data[..4] : data;

        public override char[] Encode(ReadOnlySpan<byte> source) => law == nameof(CodecLaws.EntryPointsAgree) ? [.. base.Encode(source), '\n'] : base.Encode(source);

        public override OperationStatus Decode(ReadOnlySpan<char> source, Span<byte> destination, out int consumed, out int written, bool isFinal) =>
            base.Decode(source, destination, out consumed, out written, isFinal || (law == nameof(CodecLaws.AnyCuttingAgrees) && source.Length < 4));

        public override bool TryDecode(ReadOnlySpan<char> source, Span<byte> destination, out int written)
        {
            if (law == nameof(CodecLaws.CanonicalDecoding))
                return Codecs.Base64Mime.TryDecodeFromChars(source, destination, out written);
            if (law == nameof(CodecLaws.TryMethodsNeverThrow))
                base.Decode(source);
            if (law == nameof(CodecLaws.ExactAndShortBuffers))
                destination.Clear();
            return base.TryDecode(law == nameof(CodecLaws.NoAllocation) ? source.ToString() : source, destination, out written);
        }
    }
}
